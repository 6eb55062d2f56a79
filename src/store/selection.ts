// Where she is in the grid. It is no part of the document, and is neither saved nor undone.
import { create } from 'zustand'
import type { Violation } from '../rules/violations'
import type { CellRef } from '../ward/cells'
import { areaBetween, withinGrid, type Area, type Layout, type Position } from './navigation'
import { placesOf } from './places'

export interface SelectionState {
  readonly layout: Layout
  /** The corner that stays while a range is stretched. */
  readonly anchor: Position
  readonly cursor: Position
  /** Rises each time that the grid should take the keyboard and bring the cursor into view. */
  readonly summons: number
}

const ORIGIN: Position = { row: 0, column: 0 }

export const useSelection = create<SelectionState>(() => ({
  layout: { nurses: [], dates: [], earlier: 0, footer: [], figures: [] },
  anchor: ORIGIN,
  cursor: ORIGIN,
  summons: 0,
}))

/** The cursor stays with its nurse, its date or its total when rows are sorted or columns come and go. */
export function setLayout(layout: Layout): void {
  const { layout: before, anchor, cursor } = useSelection.getState()
  const [columnsBefore, columns] = [before, layout].map(({ dates, figures }) => [...dates, ...figures])
  const follow = (index: number, from: readonly string[], to: readonly string[]): number =>
    to.includes(from[index]) ? to.indexOf(from[index]) : index
  const moved = withinGrid(layout, {
    row: follow(cursor.row, before.nurses, layout.nurses),
    column: follow(cursor.column, columnsBefore, columns),
  })
  const keepsRange = before.nurses.join() === layout.nurses.join() && cursor.column === moved.column
  useSelection.setState({ layout, cursor: moved, anchor: keepsRange ? withinGrid(layout, anchor) : moved })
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
export function cellsIn({ nurses, dates }: Layout, { top, bottom, left, right }: Area): CellRef[][] {
  if (left > right) return []
  return nurses.slice(top, bottom + 1).map((nurse) => dates.slice(left, right + 1).map((date) => ({ nurse, date })))
}

export function selectedCells(state = useSelection.getState()): CellRef[] {
  return cellsIn(state.layout, selectedArea(state)).flat()
}

export function goToViolation(violation: Violation): void {
  const places = placesOf(useSelection.getState().layout, violation)
  if (places.length > 0) select(places[0], places[places.length - 1])
}
