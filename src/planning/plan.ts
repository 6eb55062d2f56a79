import type { CoverLimit, RowLimit } from '../problem/limits'
import type { NurseProblem, Problem } from '../problem/problem'
import type { Roster, ValueSet } from '../problem/values'
import { scopeOf } from '../rules/binding'
import { kindOf } from '../rules/catalogue'
import { coverLimits } from '../rules/cover-limits'
import { PeriodIndex, type StaffMember } from '../rules/period-index'
import { isInForce } from '../rules/rule'
import { isWithin, type Period } from '../ward/calendar'
import { holdsIn } from '../ward/on-date'
import type { Rule, Ward } from '../ward/schema'
import { choicesOf, nurseLimits } from './nurse-limits'
import { hasSameOwnLimits, keptIfSame } from './plan-reuse'

/** A ward's period, ready to be scored or solved. */
export interface Plan {
  readonly periodIndex: PeriodIndex
  readonly problem: Problem
  /** What the period's cells now hold. */
  readonly roster: Roster
}

/** Some nurses, by id, on some dates. */
export interface Part {
  readonly nurses: readonly string[]
  readonly dates: Period
}

/** A plan with the pieces that it was put together from. */
export interface AssembledPlan extends Plan {
  /** The index of the earliest ward with the same rule inputs. Rules read nothing in which a later one differs. */
  readonly ruleInputs: PeriodIndex
  readonly lines: readonly CoverLimit[]
  readonly rules: Rules
  /** For each nurse, the limits that come from no rule. */
  readonly own: readonly (readonly RowLimit[])[]
}

interface Rules {
  readonly byRule: ReadonlyMap<Rule, RuleLimits>
  /** For each nurse. */
  readonly rows: readonly (readonly RowLimit[])[]
  /** Those of the cover lines first. */
  readonly cover: readonly CoverLimit[]
}

interface RuleLimits {
  readonly rows: readonly (readonly [nurse: number, limit: RowLimit])[]
  readonly cover: readonly CoverLimit[]
}

/** Worked out afresh. Whoever follows a ward from edit to edit keeps a `PlanCache`. */
export function planOf(ward: Ward): Plan {
  return assemble(ward)
}

/** The plan's problem with every cell outside the part held as it is. */
export function problemOfPart({ periodIndex, problem, roster }: Plan, part: Part): Problem {
  const nurses = periodIndex.members.map(({ nurse, index, first, last }) => {
    const isHeld = (day: number): boolean =>
      day >= first && day <= last && !(part.nurses.includes(nurse.id) && isWithin(part.dates, periodIndex.dates[day]))
    const { choices } = problem.nurses[index]
    const held = (day: number): ValueSet => periodIndex.set([periodIndex.codeOf(roster[index][day])])
    return { ...problem.nurses[index], choices: choices.map((open, day) => (isHeld(day) ? held(day) : open)) }
  })
  return { ...problem, nurses }
}

/** `before` must be of a ward with the same rule inputs. */
export function assemble(ward: Ward, before?: AssembledPlan): AssembledPlan {
  const periodIndex = new PeriodIndex(ward)
  // A limit holds on to its index, and so to a whole ward. Those that are handed on must not chain them up.
  const ruleInputs = before?.ruleInputs ?? periodIndex
  const lines = before?.lines ?? ward.cover.flatMap((line) => coverLimits(periodIndex, line))
  const rules =
    before?.periodIndex.ward.rules === ward.rules
      ? before.rules
      : applyRules(ruleInputs, ward.rules, lines, before?.rules)
  const isUntouched = ({ nurse }: StaffMember): boolean =>
    before?.periodIndex.ward.cells[nurse.id] === ward.cells[nurse.id]

  const own = periodIndex.members.map((member) => {
    if (!before) return nurseLimits(periodIndex, member)
    const isSame =
      isUntouched(member) || hasSameOwnLimits(before.periodIndex.ward, ward, member.nurse.id, ruleInputs.datesInReach())
    return isSame ? before.own[member.index] : ownLimitsApart(ward, member)
  })
  const nurses = periodIndex.members.map((member): NurseProblem => {
    const { first, last, index } = member
    const was = before?.problem.nurses[index]
    const limits = keptIfSame(was?.limits, own[index].concat(rules.rows[index]))
    const choices =
      was && isUntouched(member)
        ? was.choices
        : keptIfSame(was?.choices, choicesOf(periodIndex, member), (a, b) => a.key === b.key)
    if (was?.limits === limits && was.choices === choices) return was
    return { limits, choices, first, last, outside: (was ?? member).outside }
  })
  const roster = periodIndex.members.map((member) =>
    before && isUntouched(member) ? before.roster[member.index] : periodIndex.rowOf(member),
  )
  const problem = { days: periodIndex.days, values: ward.shifts.length + 1, nurses, cover: rules.cover }
  return { periodIndex, problem, roster, ruleInputs, lines, rules, own }
}

/** From an index with only this nurse's cells, so that the limits keep no others alive. */
function ownLimitsApart(ward: Ward, { index }: StaffMember): RowLimit[] {
  const nurse = ward.nurses[index]
  const periodIndex = new PeriodIndex({ ...ward, nurses: [nurse], cells: { [nurse.id]: ward.cells[nurse.id] ?? {} } })
  return nurseLimits(periodIndex, periodIndex.members[0])
}

function applyRules(
  periodIndex: PeriodIndex,
  all: readonly Rule[],
  lines: readonly CoverLimit[],
  before?: Rules,
): Rules {
  const inForce = all.filter((rule) => isInForce(rule) && holdsIn(rule, periodIndex.ward.period))
  const byRule = new Map(inForce.map((rule) => [rule, before?.byRule.get(rule) ?? limitsOf(periodIndex, rule)]))
  const rows = periodIndex.members.map((): RowLimit[] => [])
  const cover = [...lines]
  for (const limits of byRule.values()) {
    for (const [nurse, limit] of limits.rows) rows[nurse].push(limit)
    for (const limit of limits.cover) cover.push(limit)
  }
  return { byRule, rows, cover: keptIfSame(before?.cover, cover) }
}

function limitsOf(periodIndex: PeriodIndex, rule: Rule): RuleLimits {
  const { id, fields } = rule
  const kind = kindOf(rule)
  const scope = scopeOf(periodIndex, rule)
  return {
    cover: (kind.coverLimits?.(fields, scope) ?? []).map((limit) => ({ rule: id, ...limit })),
    rows: scope.members.flatMap((member) =>
      (kind.rowLimits?.(fields, { ...scope, member }) ?? []).map(
        (limit) => [member.index, { rule: id, ...limit }] as const,
      ),
    ),
  }
}
