// The selected cells of the sheet, and the window that shows them.
import type { CellAddress } from '../../sheets/book'

export interface SheetRange {
  readonly anchor: CellAddress
  readonly cursor: CellAddress
}

export interface Size {
  readonly rows: number
  readonly columns: number
}

/** The most that is drawn at once. */
export const WINDOW: Size = { rows: 80, columns: 64 }

export function rangeAt(place: CellAddress): SheetRange {
  return { anchor: place, cursor: place }
}

export function isInRange({ anchor, cursor }: SheetRange, { row, column }: CellAddress): boolean {
  return (row - anchor.row) * (row - cursor.row) <= 0 && (column - anchor.column) * (column - cursor.column) <= 0
}

export function within({ rows, columns }: Size, { row, column }: CellAddress): CellAddress {
  return { row: Math.max(0, Math.min(row, rows - 1)), column: Math.max(0, Math.min(column, columns - 1)) }
}

/** The top left of the window that holds a cell. */
export function windowOf({ row, column }: CellAddress): CellAddress {
  return { row: row - (row % WINDOW.rows), column: column - (column % WINDOW.columns) }
}

/** Where a key takes the cursor, as in a spreadsheet. */
export function moved({ row, column }: CellAddress, key: string, isFar: boolean, size: Size): CellAddress | undefined {
  const step = isFar ? Infinity : 1
  const to: Partial<Record<string, CellAddress>> = {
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
