// Cuts a nurse's limits down to the days that the solver decides, by reading the days outside them once.
import { isBan, type Bounds, type RowLimit, type Window } from '../../problem/limits'
import type { NurseProblem } from '../../problem/problem'
import { BROKEN, boundsCost } from '../cost'

/** A limit on a sum, whose windows lie within the nurse's days. */
export interface Total extends Bounds {
  readonly windows: readonly Window[]
  /** What the days outside add. */
  readonly base: number
  readonly firstDay: number
  readonly lastDay: number
}

export interface TrimmedLimits {
  /** The amount of each is the cost of a fit. */
  readonly bans: readonly Window[]
  readonly totals: readonly Total[]
  /** The cost that no row can change. */
  readonly constant: number
}

export function trimLimits(nurse: NurseProblem): TrimmedLimits {
  const bans: Window[] = []
  const totals: Total[] = []
  let constant = 0
  for (const limit of nurse.limits) {
    const { windows, base } = trimWindows(nurse, limit)
    if (isBan(limit)) {
      const costed = windows.map((window) => ({ ...window, amount: boundsCost(limit, window.amount) }))
      bans.push(...costed.filter(({ amount }) => amount > 0))
      continue
    }
    const [lowest, highest] = reachOf(windows).map((sum) => boundsCost(limit, base + sum))
    if (windows.length === 0) constant += lowest
    else if (lowest > 0 || highest > 0) totals.push(totalOf(limit, windows, base))
  }
  return { bans, totals, constant }
}

function totalOf({ least, most }: Bounds, windows: readonly Window[], base: number): Total {
  const firstDay = windows.reduce((day, { first }) => Math.min(day, first), Infinity)
  const lastDay = windows.reduce((day, { last, sets }) => Math.max(day, last + sets.length - 1), 0)
  return { least, most, windows, base, firstDay, lastDay }
}

/** Bans, as totals that cost the same: one for those that are musts, and one for the others. */
export function bansAsTotals(bans: readonly Window[]): Total[] {
  const musts = bans.filter(({ amount }) => amount >= BROKEN).map((ban) => ({ ...ban, amount: ban.amount / BROKEN }))
  const others = bans.filter(({ amount }) => amount < BROKEN)
  return [
    totalOf({ most: { amount: 0, weight: 'must' } }, musts, 0),
    totalOf({ most: { amount: 0, weight: 1 } }, others, 0),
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

/** Two sums between which every row's lies. Single days with no value in common cannot both add on one day. */
function reachOf(windows: readonly Window[]): [number, number] {
  const places = ({ first, last, step }: Window): number => (last - first) / step + 1
  const sum = (some: readonly Window[]): number => some.reduce((all, one) => all + places(one) * one.amount, 0)
  const adding = windows.filter(({ amount }) => amount > 0)
  const values = adding.flatMap(({ sets }) => sets[0].members)
  let highest = sum(adding)
  if (adding.length > 1 && adding.every(({ sets }) => sets.length === 1) && new Set(values).size === values.length) {
    const { firstDay, lastDay } = totalOf({}, adding, 0)
    highest = Math.min(highest, (lastDay - firstDay + 1) * Math.max(...adding.map(({ amount }) => amount)))
  }
  return [sum(windows.filter(({ amount }) => amount < 0)), highest]
}
