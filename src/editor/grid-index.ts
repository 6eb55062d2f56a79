// Where in the grid a violation is marked.
import type { Violation } from '../planning/violations'
import type { CellRef } from '../ward/cells'
import { HEADING, type GridLayout, type Position } from './navigation'

/** Finds positions in one layout. Keep it to look up many. */
export class GridIndex {
  private readonly nurses: ReadonlyMap<string, number>
  private readonly lines: ReadonlyMap<string, number>
  private readonly dates: ReadonlyMap<string, number>

  constructor(private readonly layout: GridLayout) {
    const { nurses, footer, dates } = layout
    this.nurses = new Map(nurses.map((id, row) => [id, row]))
    this.lines = new Map(footer.flatMap((ids, row) => ids.map((id) => [id, nurses.length + row] as const)))
    this.dates = new Map(dates.map((date, column) => [date, column]))
  }

  /** Its cover row, its total, or those of its cells that are shown. */
  placesOf(violation: Violation): Position[] {
    const { line, total, nurse, cells, dates } = violation
    const inColumn = (column: number): Position[] => this.rowsOf(violation).map((row) => ({ row, column }))
    if (line !== undefined) return inColumn(this.dates.get(dates[0]) ?? HEADING)
    if (total === undefined || nurse === null) return this.placesOfCells(cells)
    // A total whose column is not shown is marked on the penalty.
    const { figures } = this.layout
    return inColumn(this.dates.size + figures.indexOf(figures.includes(total) ? total : 'penalty'))
  }

  /** The rows in which its places lie. */
  rowsOf({ line, nurse, cells }: Violation): number[] {
    const row = line === undefined ? (nurse === null ? undefined : this.nurses.get(nurse)) : this.lines.get(line)
    return row === undefined ? [...new Set(cells.flatMap((cell) => this.nurses.get(cell.nurse) ?? []))] : [row]
  }

  placesOfCells(cells: readonly CellRef[]): Position[] {
    return cells
      .map((cell) => ({ row: this.nurses.get(cell.nurse) ?? HEADING, column: this.dates.get(cell.date) ?? HEADING }))
      .filter(({ row, column }) => row >= 0 && column >= 0)
  }
}
