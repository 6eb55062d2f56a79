// Judges a pattern of weeks as a cycle, in the words that a roster's violations have.
import type { Text } from '../messages/message'
import { placeOf, scoreCycle, type Cycle, type CycleBreach } from '../problem/cycle'
import type { Row } from '../problem/values'
import type { PeriodIndex } from '../rules/period-index'
import { cycleOf } from './cycle-limits'

/** Weeks of seven codes, each from the ward's first day of the week. */
export type Weeks = readonly (readonly string[])[]

interface PatternViolation {
  /** Counted from 0 through all the weeks. */
  readonly days: number[]
  readonly hard: boolean
  readonly cost: number
  readonly rule: string
  readonly message: Text
}

export interface JudgedPattern {
  /** How many violations are hard. */
  readonly broken: number
  /** For one nurse and one turn of the cycle. */
  readonly penalty: number
  readonly violations: PatternViolation[]
}

/** The planner types a pattern a key at a time, and the cycle that judges it stays the same. */
export function cycleFor(periodIndex: PeriodIndex, nurse: string, weeks: number): Cycle {
  return periodIndex.cached(`cycle ${weeks} ${nurse}`, () => cycleOf(periodIndex.ward, nurse, weeks))
}

export function rowOfWeeks(periodIndex: PeriodIndex, weeks: Weeks): Row {
  return Uint8Array.from(weeks.flat(), (code) => periodIndex.valueOf(code))
}

export function judgePattern(periodIndex: PeriodIndex, nurse: string, weeks: Weeks): JudgedPattern {
  const row = rowOfWeeks(periodIndex, weeks)
  const { penalty, breaches } = scoreCycle(cycleFor(periodIndex, nurse, weeks.length), row)
  // A sliding rule finds one fault from each place that it slides to. It is told once, with the costs added.
  const byFault = new Map<string, PatternViolation>()
  for (const violation of breaches.map((breach) => violationOf(breach, row.length))) {
    const key = JSON.stringify({ ...violation, cost: 0 })
    byFault.set(key, { ...violation, cost: violation.cost + (byFault.get(key)?.cost ?? 0) })
  }
  const violations = [...byFault.values()].sort((a, b) => Number(b.hard) - Number(a.hard) || b.cost - a.cost)
  return { broken: violations.filter(({ hard }) => hard).length, penalty, violations }
}

function violationOf(breach: CycleBreach, length: number): PatternViolation {
  const { limit, part, broken, penalty } = breach
  const said = limit.explain(breach)
  const days = new Set((said.days ?? breach.days).map((day) => placeOf(part, day, length)))
  return {
    days: [...days].sort((a, b) => a - b),
    hard: broken > 0,
    cost: penalty,
    rule: limit.rule,
    message: said.text,
  }
}
