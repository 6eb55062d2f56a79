// The solver folds a score's three levels into one number, its cost.
import { penaltyFor, unitsBeyond, type Bound, type Bounds, type Side } from '../problem/limits'
import type { Score } from '../problem/score'

/** Powers of two, so that sums of them stay exact. Each is far above what one change can gain on the level below. */
export const UNFILLED = 2 ** 26
export const BROKEN = 2 ** 36
/** Sums of fractional weights have rounding errors below this. */
export const COST_TOLERANCE = 1e-6

export function costOf({ broken, unfilled, penalty }: Score): number {
  return broken * BROKEN + unfilled * UNFILLED + penalty
}

/** `must` is what a unit of a must costs on this side. */
export function sideCost(bound: Bound | undefined, side: Side, total: number, must = BROKEN): number {
  if (!bound) return 0
  const units = unitsBeyond(bound, side, total)
  return bound.weight === 'must' ? Math.ceil(units) * must : penaltyFor(bound, units)
}

export function boundsCost({ least, most }: Bounds, total: number): number {
  return sideCost(least, 'least', total) + sideCost(most, 'most', total)
}

/** Heads short of a must are unfilled, which ranks below any broken must. */
export function coverCost({ least, most }: Bounds, heads: number): number {
  return sideCost(least, 'least', heads, UNFILLED) + sideCost(most, 'most', heads)
}
