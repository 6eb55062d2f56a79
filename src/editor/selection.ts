// Where she is in the grid. It is no part of the document, and is neither saved nor undone.
import { create } from 'zustand'
import type { CellRef } from '../ward/cells'
import { useDocument } from './document'
import { HEADING, areaBetween, withinGrid, type Area, type GridLayout, type Position } from './navigation'

/** Where she asked to go. It waits for the grid, which may not be on screen yet. */
export interface Destination {
  readonly places: (layout: GridLayout) => Position[]
  /** Says what the ringed cells are. */
  readonly caption?: string
}

export interface SelectionState {
  readonly layout: GridLayout
  /** The corner that stays while a range is stretched. */
  readonly anchor: Position
  readonly cursor: Position
  /** Rises each time that the grid should take the keyboard and bring the cursor into view. */
  readonly summons: number
  readonly destination?: Destination
  readonly ringed?: Destination
}

const ORIGIN: Position = { row: 0, column: 0 }

export const useSelection = create<SelectionState>(() => ({
  layout: { nurses: [], dates: [], earlier: 0, footer: [], figures: [] },
  anchor: ORIGIN,
  cursor: ORIGIN,
  summons: 0,
}))

/**
 * The selection stays with its nurses, its dates or its total when columns come and go. When rows are sorted only the
 * cursor does, since a range would take in other nurses.
 */
export function setLayout(layout: GridLayout): void {
  const { layout: before, anchor, cursor } = useSelection.getState()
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
  useSelection.setState({ layout, cursor: moved(cursor), anchor: moved(keepsRange ? anchor : cursor) })
}

export function resetSelection(): void {
  const start = { row: 0, column: useSelection.getState().layout.earlier }
  useSelection.setState({ anchor: start, cursor: start })
}

export function select(cursor: Position, anchor = cursor): void {
  useSelection.setState(({ summons }) => ({ cursor, anchor, summons: summons + 1 }))
}

export function stretchTo(cursor: Position): void {
  select(cursor, useSelection.getState().anchor)
}

export function focusGrid(): void {
  stretchTo(useSelection.getState().cursor)
}

export function selectedArea({ layout, anchor, cursor } = useSelection.getState()): Area {
  return areaBetween(layout, anchor, cursor)
}

/** Row by row, each in date order. */
export function cellsIn({ nurses, dates }: GridLayout, { top, bottom, left, right }: Area): CellRef[][] {
  if (left > right) return []
  return nurses.slice(top, bottom + 1).map((nurse) => dates.slice(left, right + 1).map((date) => ({ nurse, date })))
}

export function selectedCells(state = useSelection.getState()): CellRef[] {
  return cellsIn(state.layout, selectedArea(state)).flat()
}

export function headFor(destination: Destination): void {
  useSelection.setState({ destination })
}

/** For the grid to call once its layout is that of the open period. */
export function arrive(): void {
  const { destination, layout } = useSelection.getState()
  if (!destination) return
  // The rest are ringed and not selected, or a drag would hand the whole problem on, and a letter overwrite all of it.
  const first = destination.places(layout).at(0)
  if (first) select(first)
  useSelection.setState({ destination: undefined, ringed: destination })
}

export function dropRings(): void {
  if (useSelection.getState().ringed) useSelection.setState({ ringed: undefined })
}

// After an edit, the rings and their caption might no longer be true.
useDocument.subscribe((now, before) => now.ward !== before.ward && dropRings())
