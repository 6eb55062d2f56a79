// The violations that each place in the grid shows.
import type { Violation } from '../../../rules/violations'
import type { Layout } from '../../../store/navigation'
import { placesOf } from '../../../store/places'
import { figure } from '../../figures'
import { placeName } from './place-elements'

/** By `placeName`, each list worst first. */
export type Marks = ReadonlyMap<string, readonly Violation[]>

export type Mark = 'must' | 'prefer' | undefined

export const UNMARKED: readonly Violation[] = []

export function marksOf(layout: Layout, violations: readonly Violation[]): Marks {
  const marks = new Map<string, Violation[]>()
  for (const violation of violations) {
    for (const name of placesOf(layout, violation).map(placeName)) {
      const here = marks.get(name) ?? []
      here.push(violation)
      marks.set(name, here)
    }
  }
  return marks
}

export function markFor(violations: readonly Violation[]): Mark {
  if (violations.length === 0) return undefined
  return violations[0].hard ? 'must' : 'prefer'
}

/** For a cell's accessible name. */
export function faultWords(violations: readonly Violation[]): string[] {
  return violations.map(({ hard, unfilled, cost, detail }) => {
    if (unfilled > 0) return `Unfilled: ${detail}`
    return hard ? `Must rule broken: ${detail}` : `Preference missed, penalty ${figure(cost)}: ${detail}`
  })
}
