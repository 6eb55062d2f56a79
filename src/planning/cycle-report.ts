// Judges a pattern of weeks as a cycle, in the words that a roster's violations have.
import type { Text } from '../messages/message'
import { placeOf, scoreCycle, type Cycle, type CycleBreach } from '../problem/cycle'
import type { Row } from '../problem/values'
import { PeriodIndex } from '../rules/period-index'
import { ruleName } from '../rules/rule'
import type { Ward } from '../ward/schema'
import { cycleOf } from './cycle-limits'
import { BUILT_IN_RULES } from './nurse-limits'

/** Weeks of seven codes, each from the ward's first day of the week. */
export type Weeks = readonly (readonly string[])[]

interface PatternViolation {
  /** Counted from 0 through all the weeks. */
  readonly days: number[]
  readonly hard: boolean
  readonly cost: number
  readonly rule: string
  readonly message: Text
  readonly ruleName: string
  readonly detail: string
}

export interface JudgedPattern {
  /** How many violations are hard. */
  readonly broken: number
  /** For one nurse and one turn of the cycle. */
  readonly penalty: number
  readonly violations: PatternViolation[]
}

/** She types in a pattern a key at a time, and none of these changes meanwhile. */
const GROUND = ['rules', 'shifts', 'nurses', 'cover', 'weekend', 'weekStart', 'period'] as const
let remembered: { ward: Ward; cycles: Map<string, Cycle> } | undefined

export function rememberedCycle(ward: Ward, nurse: string, weeks: number): Cycle {
  const last = remembered?.ward
  const isSame = last === ward || (Object.isFrozen(ward) && GROUND.every((part) => last?.[part] === ward[part]))
  if (!remembered || !isSame) remembered = { ward, cycles: new Map() }
  const key = `${weeks} ${nurse}`
  const cycle = remembered.cycles.get(key) ?? cycleOf(ward, nurse, weeks)
  remembered.cycles.set(key, cycle)
  return cycle
}

export function rowOfWeeks(periodIndex: PeriodIndex, weeks: Weeks): Row {
  return Uint8Array.from(weeks.flat(), (code) => periodIndex.valueOf(code))
}

export function judgePattern(ward: Ward, nurse: string, weeks: Weeks): JudgedPattern {
  const row = rowOfWeeks(new PeriodIndex(ward), weeks)
  const { penalty, breaches } = scoreCycle(rememberedCycle(ward, nurse, weeks.length), row)
  // A sliding rule finds one fault from each place that it slides to. She is told once, with the costs added.
  const byFault = new Map<string, PatternViolation>()
  for (const violation of breaches.map((breach) => violationOf(ward, breach, row.length))) {
    const key = JSON.stringify({ ...violation, cost: 0 })
    byFault.set(key, { ...violation, cost: violation.cost + (byFault.get(key)?.cost ?? 0) })
  }
  const violations = [...byFault.values()].sort((a, b) => Number(b.hard) - Number(a.hard) || b.cost - a.cost)
  return { broken: violations.filter(({ hard }) => hard).length, penalty, violations }
}

function violationOf(ward: Ward, breach: CycleBreach, length: number): PatternViolation {
  const { limit, part, broken, penalty } = breach
  const said = limit.explain(breach)
  const days = new Set((said.days ?? breach.days).map((day) => placeOf(part, day, length)))
  const rule = ward.rules.find(({ id }) => id === limit.rule)
  const builtIn = new Map<string, string>(Object.entries(BUILT_IN_RULES)).get(limit.rule)
  return {
    days: [...days].sort((a, b) => a - b),
    hard: broken > 0,
    cost: penalty,
    rule: limit.rule,
    message: said.text,
    ruleName: rule ? ruleName(ward, rule) : (builtIn ?? ''),
    detail: said.text,
  }
}
