// The solver folds a score's three levels into one number, its cost.
import { penaltyFor, unitsBeyond, type Bound, type Bounds, type Side } from '../problem/limits'
import type { Score } from '../problem/score'

/** What a head short and a unit of a broken must cost. Both are powers of two, so that sums of them stay exact. */
export interface Levels {
  readonly unfilled: number
  readonly broken: number
}

export const UNFILLED = 2 ** 26
export const BROKEN = 2 ** 36
/** The lowest that are used. `levelsOf` raises them for a problem with heavy weights or much cover. */
export const USUAL_LEVELS: Levels = { unfilled: UNFILLED, broken: BROKEN }
/** Sums of fractional weights have rounding errors below this. */
export const COST_TOLERANCE = 1e-6

export function costOf({ broken, unfilled, penalty }: Score, levels = USUAL_LEVELS): number {
  return broken * levels.broken + unfilled * levels.unfilled + penalty
}

/** `must` is what a unit of a must costs on this side. */
export function sideCost(bound: Bound | undefined, side: Side, total: number, must = BROKEN): number {
  if (!bound) return 0
  const units = unitsBeyond(bound, side, total)
  return bound.weight === 'must' ? Math.ceil(units) * must : penaltyFor(bound, units)
}

export function boundsCost({ least, most }: Bounds, total: number, must = BROKEN): number {
  return sideCost(least, 'least', total, must) + sideCost(most, 'most', total, must)
}

/** Heads short of a must are unfilled, which ranks below any broken must. */
export function coverCost({ least, most }: Bounds, heads: number, { unfilled, broken }: Levels): number {
  return sideCost(least, 'least', heads, unfilled) + sideCost(most, 'most', heads, broken)
}
