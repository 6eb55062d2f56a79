// Limits widened to what a roster already has, so that only what a change adds is charged.
import {
  SIDES,
  isBan,
  isMust,
  unitsBeyond,
  type Bound,
  type Bounds,
  type RowLimit,
  type Side,
  type Window,
} from './limits'
import type { NurseProblem, Problem } from './problem'
import { coverTotal, rowTotal } from './scorer'
import { UNKNOWN, type Roster, type Row } from './values'

/**
 * The problem in which the roster misses no preference, so that nothing is changed for a fault that was there before.
 * The musts stay as they are. Days that are `UNKNOWN` in the roster are yet to be planned, and excuse nothing.
 */
export function withPreferencesExcused(problem: Problem, roster: Roster): Problem {
  const nurses = problem.nurses.map((nurse, index) => {
    const row = roster[index]
    const isKnown = !row.includes(UNKNOWN)
    const limits = nurse.limits.map((limit) => {
      if (isBan(limit)) return isMust(limit.most) ? limit : excused(nurse, row, limit)
      return preferencesWidened(limit, rowTotal(nurse, row, limit.windows), isKnown)
    })
    return { ...nurse, limits }
  })
  const cover = problem.cover.map((limit) => {
    const isKnown = roster.every((row) => row[limit.day] !== UNKNOWN)
    return preferencesWidened(limit, coverTotal(roster, limit.terms), isKnown)
  })
  return { ...problem, nurses, cover }
}

export function excused(nurse: NurseProblem, row: Row, limit: RowLimit): RowLimit {
  if (!isBan(limit)) return widenedTo(limit, rowTotal(nurse, row, limit.windows))
  return { ...limit, windows: limit.windows.flatMap((window) => withoutFits(nurse, row, window)) }
}

export function widenedTo<Limit extends Bounds>(limit: Limit, total: number): Limit {
  const [least, most] = SIDES.map((side) => widened(limit[side], side, total))
  return { ...limit, least, most }
}

/** A total of which a part is unknown may yet reach its least. */
function preferencesWidened<Limit extends Bounds>(limit: Limit, total: number, isKnown: boolean): Limit {
  const { least, most } = widenedTo(limit, total)
  return {
    ...limit,
    least: isMust(limit.least) || !isKnown ? limit.least : least,
    most: isMust(limit.most) ? limit.most : most,
  }
}

/** A preference that is charged once, and missed already, cannot cost more. */
function widened(bound: Bound | undefined, side: Side, total: number): Bound | undefined {
  if (!bound || unitsBeyond(bound, side, total) === 0) return bound
  return bound.charge === 'once' && bound.weight !== 'must' ? { ...bound, weight: 0 } : { ...bound, amount: total }
}

/** The window in all its places but those where the row fits it. */
function withoutFits(nurse: NurseProblem, row: Row, window: Window): Window[] {
  const parts: Window[] = []
  let { first } = window
  for (let start = first; start <= window.last; start += window.step) {
    if (rowTotal(nurse, row, [{ ...window, first: start, last: start }]) === 0) continue
    parts.push({ ...window, first, last: start - window.step })
    first = start + window.step
  }
  return [...parts, { ...window, first }].filter((part) => part.first <= part.last)
}
