// Cuts a nurse's limits down to the days that the solver decides, by reading the days outside them once.
import { isBan, type Bounds, type RowLimit, type Window } from '../../problem/limits'
import type { NurseProblem } from '../../problem/problem'
import { BROKEN, boundsCost } from '../cost'
import { reachOf, spanOf } from '../reach'

/** A limit on a sum, whose windows lie within the nurse's days. */
export interface Total extends Bounds {
  readonly windows: readonly Window[]
  /** What the days outside add. */
  readonly base: number
  /** What a unit of a must costs. */
  readonly must: number
  readonly firstDay: number
  readonly lastDay: number
}

export interface TrimmedLimits {
  /** The amount of each is the cost of a fit. */
  readonly bans: readonly Window[]
  readonly totals: readonly Total[]
  /** The cost that no row can change. */
  readonly constant: number
  /** What a unit of a must costs. */
  readonly must: number
}

export function trimLimits(nurse: NurseProblem, must = BROKEN): TrimmedLimits {
  const bans: Window[] = []
  const totals: Total[] = []
  let constant = 0
  for (const limit of nurse.limits) {
    const { windows, base } = trimWindows(nurse, limit)
    if (isBan(limit)) {
      const costed = windows.map((window) => ({ ...window, amount: boundsCost(limit, window.amount, must) }))
      bans.push(...costed.filter(({ amount }) => amount > 0))
      continue
    }
    const [lowest, highest] = reachOf(windows).map((sum) => boundsCost(limit, base + sum, must))
    if (windows.length === 0) constant += lowest
    else if (lowest > 0 || highest > 0) totals.push(totalOf(limit, windows, base, must))
  }
  return { bans, totals, constant, must }
}

function totalOf({ least, most }: Bounds, windows: readonly Window[], base: number, must: number): Total {
  return { least, most, windows, base, must, ...spanOf(windows) }
}

/** Bans, as totals that cost the same: one for those that are musts, and one for the others. */
export function bansAsTotals(bans: readonly Window[], must: number): Total[] {
  const musts = bans.filter(({ amount }) => amount >= must).map((ban) => ({ ...ban, amount: ban.amount / must }))
  const others = bans.filter(({ amount }) => amount < must)
  return [
    totalOf({ most: { amount: 0, weight: 'must' } }, musts, 0, must),
    totalOf({ most: { amount: 0, weight: 1 } }, others, 0, must),
  ].filter(({ windows }) => windows.length > 0)
}

function trimWindows(nurse: NurseProblem, limit: RowLimit): { windows: Window[]; base: number } {
  const windows: Window[] = []
  let base = 0
  for (const { sets, first, last, step, amount } of limit.windows) {
    if (sets.some(({ members }) => members.length === 0)) continue
    const lastInside = Math.min(last, nurse.last - sets.length + 1)
    for (let start = first; start <= last; start += step) {
      if (start >= nurse.first && start <= lastInside) {
        const end = lastInside - ((lastInside - start) % step)
        windows.push({ sets, first: start, last: end, step, amount })
        start = end
        continue
      }
      const isInside = (offset: number): boolean => start + offset >= nurse.first && start + offset <= nurse.last
      if (!sets.every((set, offset) => isInside(offset) || set.has[nurse.outside(start + offset)])) continue
      const inside = sets.filter((_, offset) => isInside(offset))
      const day = Math.max(start, nurse.first)
      if (inside.length > 0) windows.push({ sets: inside, first: day, last: day, step: 1, amount })
      else base += amount
    }
  }
  return { windows, base }
}
