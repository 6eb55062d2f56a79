// What an unfilled shift and a broken must cost in one problem, so that nothing on a lower level adds up to either.
import { isBan, isMust, penaltyFor, SIDES, unitsBeyond } from '../problem/limits'
import type { Bounds, CoverLimit, RowLimit } from '../problem/limits'
import type { Problem } from '../problem/problem'
import { USUAL_LEVELS, type Levels } from './cost'
import { placeCount, reachOf } from './reach'

const ofProblems = new WeakMap<Problem, Levels>()
/** Plans share these from edit to edit. */
const ofRows = new WeakMap<readonly RowLimit[], number>()

/** An unfilled shift costs over twice the penalty of any roster, and a broken must more than all that can be unfilled. */
export function levelsOf(problem: Problem): Levels {
  const known = ofProblems.get(problem)
  if (known) return known
  let penalty = problem.nurses.reduce((sum, { limits }) => sum + mostRowPenalty(limits), 0)
  let heads = 0
  for (const limit of problem.cover) {
    const [lowest, highest] = reachOfCover(limit)
    penalty += mostPenalty(limit, lowest, highest)
    if (isMust(limit.least)) heads += Math.ceil(unitsBeyond(limit.least, 'least', lowest))
  }
  const unfilled = doubledBeyond(USUAL_LEVELS.unfilled, 2 * penalty)
  const levels = { unfilled, broken: doubledBeyond(USUAL_LEVELS.broken, (heads + 1) * unfilled) }
  ofProblems.set(problem, levels)
  return levels
}

function doubledBeyond(cost: number, least: number): number {
  return cost > least ? cost : doubledBeyond(2 * cost, least)
}

function mostRowPenalty(limits: readonly RowLimit[]): number {
  const most = ofRows.get(limits) ?? limits.reduce((sum, limit) => sum + mostPenaltyOfLimit(limit), 0)
  ofRows.set(limits, most)
  return most
}

function mostPenaltyOfLimit(limit: RowLimit): number {
  if (SIDES.every((side) => !limit[side] || isMust(limit[side]))) return 0
  const windows = limit.windows.filter(({ first, last }) => first <= last)
  if (!isBan(limit)) return mostPenalty(limit, ...reachOf(windows))
  return windows.reduce((sum, window) => sum + placeCount(window) * penaltyFor(limit.most, window.amount), 0)
}

function mostPenalty({ least, most }: Bounds, lowest: number, highest: number): number {
  const under = least ? penaltyFor(least, unitsBeyond(least, 'least', lowest)) : 0
  return under + (most ? penaltyFor(most, unitsBeyond(most, 'most', highest)) : 0)
}

function reachOfCover({ terms }: CoverLimit): [number, number] {
  const heads = (sign: number): number =>
    terms.reduce((sum, term) => sum + (term.sign === sign ? sign * term.nurses.length : 0), 0)
  return [heads(-1), heads(1)]
}
