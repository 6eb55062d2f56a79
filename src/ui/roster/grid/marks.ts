// The violations that each place in the grid shows.
import { t } from '@lingui/core/macro'
import { GridIndex } from '../../../editor/grid-index'
import type { GridLayout, Position } from '../../../editor/navigation'
import type { Violation } from '../../../planning/violations'
import { figure } from '../../figures'

/** Each list is worst first. */
export type Marks = (place: Position) => readonly Violation[]

export type Mark = 'must' | 'prefer' | undefined

type Marked = Pick<Violation, 'hard' | 'cost' | 'message'> & { readonly unfilled?: number }

export const UNMARKED: readonly Violation[] = []

/** A row's marks are placed when it is first drawn, since most rows of a large ward never are. */
export function marksOf(layout: GridLayout, violations: readonly Violation[]): Marks {
  const index = new GridIndex(layout)
  const byRow = grouped(violations, (violation) => index.rowsOf(violation))
  const placed = new Map<number, ReadonlyMap<number, readonly Violation[]>>()
  const placeRow = (row: number): Map<number, Violation[]> =>
    grouped(byRow.get(row) ?? [], (violation) =>
      index
        .placesOf(violation)
        .filter((place) => place.row === row)
        .map(({ column }) => column),
    )
  return ({ row, column }) => {
    const byColumn = placed.get(row) ?? placeRow(row)
    placed.set(row, byColumn)
    return byColumn.get(column) ?? UNMARKED
  }
}

function grouped(violations: readonly Violation[], keysOf: (of: Violation) => number[]): Map<number, Violation[]> {
  const groups = new Map<number, Violation[]>()
  for (const violation of violations) {
    for (const key of keysOf(violation)) {
      const group = groups.get(key)
      if (group) group.push(violation)
      else groups.set(key, [violation])
    }
  }
  return groups
}

export function markFor(violations: readonly Marked[]): Mark {
  if (violations.length === 0) return undefined
  return violations[0].hard ? 'must' : 'prefer'
}

/** For a cell's accessible name. A violation marks many cells, so the grid keeps its words in `said`. */
export function violationWords(violations: readonly Marked[], said?: WeakMap<object, string>): string[] {
  return violations.map((violation) => {
    const words = said?.get(violation) ?? wordsFor(violation)
    said?.set(violation, words)
    return words
  })
}

function wordsFor({ hard, unfilled = 0, cost, message }: Marked): string {
  if (unfilled > 0) return t`Unfilled: ${message}`
  return hard ? t`Must rule broken: ${message}` : t`Preference missed, penalty ${{ cost: figure(cost) }}: ${message}`
}
