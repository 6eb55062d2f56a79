// A quick sum of the heads that cover lines ask for, which may be too low but is never too high.
import type { ValueSet } from '../../problem/values'

/** Heads that one line asks for on one day. */
export interface Demand {
  readonly heads: number
  readonly values: ValueSet
  readonly nurses: readonly number[]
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
