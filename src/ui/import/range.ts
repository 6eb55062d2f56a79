// The selected cells of the sheet, and the window that shows them.
import type { Place } from '../../sheets/book'

export interface Range {
  readonly anchor: Place
  readonly cursor: Place
}

export interface Size {
  readonly rows: number
  readonly columns: number
}

/** The most that is drawn at once. */
export const WINDOW: Size = { rows: 80, columns: 64 }

export function rangeAt(place: Place): Range {
  return { anchor: place, cursor: place }
}

export function isInRange({ anchor, cursor }: Range, { row, column }: Place): boolean {
  return (row - anchor.row) * (row - cursor.row) <= 0 && (column - anchor.column) * (column - cursor.column) <= 0
}

export function within({ rows, columns }: Size, { row, column }: Place): Place {
  return { row: Math.max(0, Math.min(row, rows - 1)), column: Math.max(0, Math.min(column, columns - 1)) }
}

/** The top left of the window that holds a cell. */
export function windowOf({ row, column }: Place): Place {
  return { row: row - (row % WINDOW.rows), column: column - (column % WINDOW.columns) }
}

/** Where a key takes the cursor, as in a spreadsheet. */
export function moved({ row, column }: Place, key: string, isFar: boolean, size: Size): Place | undefined {
  const step = isFar ? Infinity : 1
  const to: Partial<Record<string, Place>> = {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - step },
    ArrowRight: { row, column: column + step },
    PageUp: { row: row - 20, column },
    PageDown: { row: row + 20, column },
    Home: { row: isFar ? 0 : row, column: 0 },
    End: { row: isFar ? Infinity : row, column: Infinity },
  }
  const place = to[key]
  return place && within(size, place)
}
