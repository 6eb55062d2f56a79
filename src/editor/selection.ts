// Where the planner is in the grid. It is no part of the document, and is neither saved nor undone.
import type { Text } from '../messages/message'
import type { Part } from '../planning/plan'
import type { CellRef } from '../ward/cells'
import type { OpenDocument } from './document'
import { HEADING, areaBetween, withinGrid, type Area, type GridLayout, type Position } from './navigation'
import { Store } from './store'

/** Cells to go to. It waits for the grid, which may not be on screen yet. */
interface Destination {
  readonly places: (layout: GridLayout) => Position[]
  /** Says what the ringed cells are. */
  readonly caption?: Text
}

export interface SelectionState {
  readonly layout: GridLayout
  /** The corner that stays while a range is stretched. */
  readonly anchor: Position
  readonly cursor: Position
  /** Rises each time that the grid should take the keyboard and bring the cursor into view. */
  readonly focusRequests: number
  readonly destination?: Destination
  readonly ringed?: Destination
}

export class Selection extends Store<SelectionState> {
  constructor({ document }: { readonly document: OpenDocument }) {
    const [layout, origin] = [
      { nurses: [], dates: [], earlier: 0, footer: [], figures: [] },
      { row: 0, column: 0 },
    ]
    super({ layout, anchor: origin, cursor: origin, focusRequests: 0 })
    // After an edit, the rings and their caption might no longer be true.
    document.subscribe((now, before) => now.ward !== before.ward && this.dropRings())
  }

  /**
   * The selection stays with its nurses, its dates or its total when columns come and go. When rows are sorted only the
   * cursor does, since a range would take in other nurses.
   */
  setLayout(layout: GridLayout): void {
    const { layout: before, anchor, cursor } = this.state
    const [columnsBefore, columns] = [before, layout].map(({ dates, figures }) => [...dates, ...figures])
    const follow = (index: number, from: readonly string[], to: readonly string[]): number =>
      to.includes(from[index]) ? to.indexOf(from[index]) : index
    const moved = ({ row, column }: Position): Position =>
      withinGrid(layout, {
        row: follow(row, before.nurses, layout.nurses),
        column: follow(column, columnsBefore, columns),
      })
    const keepsRange =
      before.nurses.join() === layout.nurses.join() &&
      (anchor.column === HEADING || columns.includes(columnsBefore[anchor.column]))
    this.setState({ layout, cursor: moved(cursor), anchor: moved(keepsRange ? anchor : cursor) })
  }

  reset(): void {
    const start = { row: 0, column: this.state.layout.earlier }
    this.setState({ anchor: start, cursor: start })
  }

  select(cursor: Position, anchor = cursor): void {
    this.setState({ cursor, anchor, focusRequests: this.state.focusRequests + 1 })
  }

  stretchTo(cursor: Position): void {
    this.select(cursor, this.state.anchor)
  }

  focusGrid(): void {
    this.stretchTo(this.state.cursor)
  }

  /** For the grid to call once its layout is that of the open period. */
  showDestination(): void {
    const { destination, layout } = this.state
    if (!destination) return
    // The rest are ringed and not selected, or a drag would hand the whole problem on, and a letter overwrite all of it.
    const first = destination.places(layout).at(0)
    if (first) this.select(first)
    this.setState({ destination: undefined, ringed: destination })
  }

  dropRings(): void {
    if (this.state.ringed) this.setState({ ringed: undefined })
  }
}

export function selectedArea({ layout, anchor, cursor }: SelectionState): Area {
  return areaBetween(layout, anchor, cursor)
}

/** Row by row, each in date order. */
export function cellsIn({ nurses, dates }: GridLayout, { top, bottom, left, right }: Area): CellRef[][] {
  if (left > right) return []
  return nurses.slice(top, bottom + 1).map((nurse) => dates.slice(left, right + 1).map((date) => ({ nurse, date })))
}

export function selectedCells(selection: SelectionState): CellRef[] {
  return cellsIn(selection.layout, selectedArea(selection)).flat()
}

/** For solving. One cell is only where the cursor stands, and earlier days are never solved. */
export function selectedPart(selection: SelectionState): Part | undefined {
  const [{ layout }, { top, bottom, left, right }] = [selection, selectedArea(selection)]
  const nurses = layout.nurses.slice(top, bottom + 1)
  const dates = layout.dates.slice(Math.max(left, layout.earlier), right + 1)
  if (nurses.length * dates.length < 2) return undefined
  return { nurses, dates: { start: dates[0], end: dates[dates.length - 1] } }
}
