// How many nurses the cover asks for at the least, worked out from its lines.
import type { ValueSet } from '../../problem/values'
import { needOn } from '../../ward/cover'
import { countedParts } from '../cover-limits'
import type { PeriodIndex } from '../period-index'

/** Heads that one line asks for on one day. */
export interface Demand {
  readonly heads: number
  readonly values: ValueSet
  readonly nurses: readonly number[]
}

/**
 * For each day, lines that count only values in `within` and of which no two count the same cell, so that their heads
 * add up. It is a good choice of lines, not always the best, so the sum may be too low but never too high.
 */
export function demandsWithin(periodIndex: PeriodIndex, within: ValueSet): Demand[][] {
  const lines = periodIndex.ward.cover.flatMap((line) => {
    const [{ values, nurses }] = countedParts(periodIndex, line)[0][0].terms.concat({
      values: periodIndex.set([]),
      nurses: [],
      day: 0,
      sign: 1,
    })
    const counts = 'shifts' in line.counts && values.members.every((value) => within.has[value])
    return counts && values.members.length > 0 ? [{ line, values, nurses }] : []
  })
  return periodIndex.dates.map((date) => {
    const demands = lines.map(({ line, ...counted }) => {
      const { preferred, least = 0 } = needOn(periodIndex.ward, line, date)
      return { ...counted, heads: Math.max(preferred ?? 0, least) }
    })
    return addingUp(demands)
  })
}

/** A good choice of demands of which no two count the same cell. */
export function addingUp(demands: readonly Demand[]): Demand[] {
  const largestFirst = demands.filter(({ heads }) => heads > 0).sort((a, b) => b.heads - a.heads)
  const narrowestFirst = largestFirst.toSorted((a, b) => a.values.members.length - b.values.members.length)
  const [one, other] = [apart(largestFirst), apart(narrowestFirst)]
  return headsOf(one) > headsOf(other) ? one : other
}

export function headsOf(demands: readonly Demand[]): number {
  return demands.reduce((sum, { heads }) => sum + heads, 0)
}

function apart(demands: readonly Demand[]): Demand[] {
  const overlap = (a: Demand, b: Demand): boolean =>
    a.values.members.some((value) => b.values.has[value]) && a.nurses.some((nurse) => b.nurses.includes(nurse))
  const chosen: Demand[] = []
  for (const demand of demands) if (!chosen.some((other) => overlap(demand, other))) chosen.push(demand)
  return chosen
}
