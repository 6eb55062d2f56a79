// Which screen she is on, and the ways to the roster's cells from any of them.
import { create } from 'zustand'
import type { Violation } from '../planning/violations'
import type { CellRef } from '../ward/cells'
import { placesOf, placesOfCells } from './places'
import { headFor } from './selection'

/** The tabs of the open ward, and the two screens that stand outside any ward. */
export type Screen = 'roster' | 'nurses' | 'shifts' | 'rules' | 'rotations' | 'fairness' | 'start' | 'new ward'

export const useScreen = create<{ readonly screen: Screen }>(() => ({ screen: 'roster' }))

export function isOutsideWard(screen: Screen): boolean {
  return screen === 'start' || screen === 'new ward'
}

export function turnToScreen(screen: Screen): void {
  useScreen.setState({ screen })
}

/** Rings those of the cells that the open period shows, and puts the cursor on the first. */
export function goToCells(cells: readonly CellRef[], caption?: string): void {
  headFor({ caption, places: (layout) => placesOfCells(layout, cells) })
  turnToScreen('roster')
}

export function goToViolation(violation: Violation): void {
  headFor({ places: (layout) => placesOf(layout, violation) })
  turnToScreen('roster')
}
