// Every kind of rule. A new kind is one file in `kinds/`, its test, and its line here.
import type { RuleKind } from './kind'
import { contract } from './kinds/contract-hours'
import { count } from './kinds/count'
import { daysOffAfter } from './kinds/days-off-after'
import { evenShare } from './kinds/even-share'
import { freeSundays } from './kinds/free-sundays'
import { gap } from './kinds/gap'
import { hours } from './kinds/hours'
import { mentor } from './kinds/mentor'
import { neverTogether } from './kinds/never-together'
import { notSameHoliday } from './kinds/not-same-holiday'
import { pattern } from './kinds/pattern'
import { restAfterRun } from './kinds/rest-after-run'
import { restDayInReturn } from './kinds/rest-day-in-return'
import { restHours } from './kinds/rest-hours'
import { runLength } from './kinds/run-length'
import { sequence } from './kinds/sequence'
import { succession } from './kinds/succession'
import { weekendCount } from './kinds/weekend-count'
import { weekendRuns } from './kinds/weekend-runs'
import { weeklyRest } from './kinds/weekly-rest'
import { wholeWeekend } from './kinds/whole-weekend'

export const RULE_KINDS: readonly RuleKind[] = [
  count,
  hours,
  contract,
  runLength,
  gap,
  daysOffAfter,
  succession,
  sequence,
  restHours,
  restAfterRun,
  weeklyRest,
  wholeWeekend,
  weekendCount,
  weekendRuns,
  restDayInReturn,
  freeSundays,
  notSameHoliday,
  neverTogether,
  mentor,
  evenShare,
  pattern,
]

export function findKind(name: string): RuleKind | undefined {
  return RULE_KINDS.find(({ kind }) => kind === name)
}

/** For a rule of a ward that has been checked. */
export function kindOf(rule: { readonly kind: string }): RuleKind {
  const kind = findKind(rule.kind)
  if (!kind) throw new RangeError(`There is no kind of rule called "${rule.kind}".`)
  return kind
}
