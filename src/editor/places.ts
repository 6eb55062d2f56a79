// Where in the grid a violation is marked.
import type { Violation } from '../planning/violations'
import type { CellRef } from '../ward/cells'
import { HEADING, type GridLayout, type Position } from './navigation'

interface Index {
  /** By id or by date. */
  readonly nurses: ReadonlyMap<string, number>
  readonly lines: ReadonlyMap<string, number>
  readonly dates: ReadonlyMap<string, number>
}

const indexes = new WeakMap<GridLayout, Index>()

/** Its cover row, its total, or those of its cells that are shown. */
export function placesOf(layout: GridLayout, violation: Violation): Position[] {
  const { line, total, nurse, cells, dates } = violation
  if (line !== undefined) {
    return rowsOf(layout, violation).map((row) => ({ row, column: indexOf(layout).dates.get(dates[0]) ?? HEADING }))
  }
  if (total === undefined || nurse === null) return placesOfCells(layout, cells)
  // A total whose column is not shown is marked on the penalty.
  const column = layout.dates.length + layout.figures.indexOf(layout.figures.includes(total) ? total : 'penalty')
  return rowsOf(layout, violation).map((row) => ({ row, column }))
}

/** The rows in which its places lie. */
export function rowsOf(layout: GridLayout, { line, nurse, cells }: Violation): number[] {
  const { nurses, lines } = indexOf(layout)
  const row = line === undefined ? (nurse === null ? undefined : nurses.get(nurse)) : lines.get(line)
  return row === undefined ? [...new Set(cells.flatMap((cell) => nurses.get(cell.nurse) ?? []))] : [row]
}

export function placesOfCells(layout: GridLayout, cells: readonly CellRef[]): Position[] {
  const { nurses, dates } = indexOf(layout)
  return cells
    .map((cell) => ({ row: nurses.get(cell.nurse) ?? HEADING, column: dates.get(cell.date) ?? HEADING }))
    .filter(({ row, column }) => row >= 0 && column >= 0)
}

function indexOf(layout: GridLayout): Index {
  const { nurses, footer, dates } = layout
  const index = indexes.get(layout) ?? {
    nurses: new Map(nurses.map((id, row) => [id, row])),
    lines: new Map(footer.flatMap((ids, row) => ids.map((id) => [id, nurses.length + row] as const))),
    dates: new Map(dates.map((date, column) => [date, column])),
  }
  indexes.set(layout, index)
  return index
}
