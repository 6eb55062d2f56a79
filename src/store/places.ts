// Where in the grid a violation is marked.
import type { Violation } from '../rules/violations'
import type { CellRef } from '../ward/cells'
import type { Layout, Position } from './navigation'

/** Its cover row, its total, or those of its cells that are shown. */
export function placesOf(layout: Layout, { line, total, nurse, cells, dates }: Violation): Position[] {
  if (line !== undefined) {
    const row = layout.nurses.length + layout.footer.findIndex((lines) => lines.includes(line))
    return [{ row, column: layout.dates.indexOf(dates[0]) }]
  }
  // A total that has no column of its own is marked on the penalty.
  if (total !== undefined && nurse !== null) return [figurePlace(layout, nurse, total === 'other' ? 'penalty' : total)]
  return placesOfCells(layout, cells)
}

export function placesOfCells(layout: Layout, cells: readonly CellRef[]): Position[] {
  return cells
    .map((cell) => ({ row: layout.nurses.indexOf(cell.nurse), column: layout.dates.indexOf(cell.date) }))
    .filter(({ row, column }) => row >= 0 && column >= 0)
}

function figurePlace({ nurses, dates, figures }: Layout, nurse: string, figure: string): Position {
  return { row: nurses.indexOf(nurse), column: dates.length + figures.indexOf(figure) }
}
