// Places in the grid and the ways between them, as pure functions.
import type { IsoDate } from '../ward/calendar'

/** What the grid shows, in its order on screen. */
export interface GridLayout {
  readonly nurses: readonly string[]
  /** The earlier days, then the period. */
  readonly dates: readonly IsoDate[]
  /** How many of the dates lie before the period. */
  readonly earlier: number
  /** For each row under the nurses, the ids of the cover lines that it stands for; none for the other rows. */
  readonly footer: readonly (readonly string[])[]
  /** The ids of the columns after the dates. */
  readonly figures: readonly string[]
}

/** Rows count from the first nurse and columns from the first date, so that the headings are at `HEADING`. */
export interface Position {
  readonly row: number
  readonly column: number
}

export const HEADING = -1

/** Nurses' days, both ends included. It is empty when an end lies before its start. */
export interface Area {
  readonly top: number
  readonly bottom: number
  readonly left: number
  readonly right: number
}

const PAGE_ROWS = 10

export const MOVE_KEYS = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown', 'Home', 'End', 'PageUp', 'PageDown']

export function isSamePlace(a: Position, b: Position): boolean {
  return a.row === b.row && a.column === b.column
}

export function isInside({ top, bottom, left, right }: Area, { row, column }: Position): boolean {
  return row >= top && row <= bottom && column >= left && column <= right
}

/** A name stands for the nurse's whole period, and a date for everyone's day. */
export function areaBetween(layout: GridLayout, a: Position, b: Position): Area {
  const [lastRow, lastColumn] = [layout.nurses.length - 1, layout.dates.length - 1]
  const [wholeRows, wholeColumns] = [a.column === HEADING, a.row === HEADING]
  return {
    top: wholeColumns ? 0 : Math.max(0, Math.min(a.row, b.row)),
    bottom: wholeColumns ? lastRow : Math.min(lastRow, Math.max(a.row, b.row)),
    left: wholeRows ? layout.earlier : Math.max(0, Math.min(a.column, b.column)),
    right: wholeRows ? lastColumn : Math.min(lastColumn, Math.max(a.column, b.column)),
  }
}

/** Where a key leads. With `far` (Ctrl), it goes to the edge of the period's cells. */
export function positionAfter(layout: GridLayout, { row, column }: Position, key: string, far: boolean): Position {
  const [lastRow, first, last] = [layout.nurses.length - 1, layout.earlier, layout.dates.length - 1]
  const targets: Record<string, Position | undefined> = {
    ArrowLeft: { row, column: far ? first : column - 1 },
    ArrowRight: { row, column: far ? last : column + 1 },
    ArrowUp: { row: far ? 0 : row - 1, column },
    ArrowDown: { row: far ? lastRow : row + 1, column },
    Home: { row: far ? 0 : row, column: first },
    End: { row: far ? lastRow : row, column: last },
    PageUp: { row: Math.max(0, row - PAGE_ROWS), column },
    PageDown: { row: Math.min(lastRow, row + PAGE_ROWS), column },
  }
  return withinGrid(layout, targets[key] ?? { row, column })
}

export function withinGrid({ nurses, footer, dates, figures }: GridLayout, { row, column }: Position): Position {
  return {
    row: Math.max(HEADING, Math.min(row, nurses.length + footer.length - 1)),
    column: Math.max(HEADING, Math.min(column, dates.length + figures.length - 1)),
  }
}
