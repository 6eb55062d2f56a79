// The values that each nurse's days can still hold, given the locks, the promises and the days before the period.
import { isBan, isMust, type Bound, type Window } from '../../problem/limits'
import type { NurseProblem } from '../../problem/problem'
import { UNKNOWN, type Value } from '../../problem/values'

/** Whether a bound is taken as binding: musts alone, or preferences too. */
export type Binds = (bound: Bound | undefined) => bound is Bound

export const MUSTS: Binds = isMust
export const EVERYTHING: Binds = (bound): bound is Bound => bound !== undefined && bound.weight !== 0

export interface Domains {
  readonly nurse: NurseProblem
  /** For each day of the period, at least one value, and every value that a row within the nurse's bounds can hold. */
  readonly days: readonly (readonly Value[])[]
}

/** By value. Sharing them lets like days be known by identity. */
const ALONE = Array.from({ length: UNKNOWN + 1 }, (_, value) => [value])

export function domainsOf(nurse: NurseProblem, binds: Binds): Domains {
  const days = nurse.choices.map(({ members }) => members)
  const domains = { nurse, days }
  const bans = nurse.limits.filter((limit) => isBan(limit) && binds(limit.most)).flatMap(({ windows }) => windows)
  // The shortest settle days on which the longer ones can then build.
  for (const window of bans.sort((a, b) => a.sets.length - b.sets.length)) {
    for (let start = window.first; start <= window.last; start += window.step) {
      const offset = onlyUndecided(domains, window, start)
      if (offset === undefined) continue
      days[start + offset] = days[start + offset].filter((value) => !window.sets[offset].has[value])
    }
  }
  return domains
}

/** What the nurse's limits may read on any day, in the period or out of it. */
export function valuesOn({ nurse, days }: Domains, day: number): readonly Value[] {
  return day >= nurse.first && day <= nurse.last ? days[day] : ALONE[nurse.outside(day)]
}

/** The one day of the window that may or may not fit, if all its others are sure to. */
function onlyUndecided(domains: Domains, { sets }: Window, start: number): number | undefined {
  let undecided: number | undefined
  for (let offset = 0; offset < sets.length; offset++) {
    const values = valuesOn(domains, start + offset)
    let fitting = 0
    for (const value of values) fitting += sets[offset].has[value]
    if (fitting === values.length) continue
    if (fitting === 0 || undecided !== undefined) return undefined
    undecided = offset
  }
  return undecided
}
