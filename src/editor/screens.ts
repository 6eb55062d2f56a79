// Which screen is shown, and the ways to the roster's cells from any of them.
import type { Text } from '../messages/message'
import type { Violation } from '../planning/violations'
import type { CellRef } from '../ward/cells'
import { GridIndex } from './grid-index'
import type { Selection } from './selection'
import { Store } from './store'

/** The screens of the open ward, and the two that stand outside any ward. Each name is also its address. */
export const SCREEN_NAMES = [
  'roster',
  'nurses',
  'shifts',
  'rules',
  'rotations',
  'fairness',
  'hours',
  'leave',
  'start',
  'new-ward',
] as const

export type Screen = (typeof SCREEN_NAMES)[number]

export function isOutsideWard(screen: Screen): boolean {
  return screen === 'start' || screen === 'new-ward'
}

/** Hours and leave are two views under one tab. */
export function tabOf(screen: Screen): Screen {
  return screen === 'leave' ? 'hours' : screen
}

export class Screens extends Store<{ readonly screen: Screen }> {
  constructor(private readonly parts: { readonly selection: Selection }) {
    super({ screen: 'roster' })
  }

  show(screen: Screen): void {
    this.setState({ screen })
  }

  /** Rings those of the cells that the open period shows, and puts the cursor on the first. */
  showCells(cells: readonly CellRef[], caption?: Text): void {
    this.parts.selection.setState({
      destination: { caption, places: (layout) => new GridIndex(layout).placesOfCells(cells) },
    })
    this.show('roster')
  }

  showViolation(violation: Violation): void {
    this.parts.selection.setState({ destination: { places: (layout) => new GridIndex(layout).placesOf(violation) } })
    this.show('roster')
  }
}
