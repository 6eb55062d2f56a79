import type { CoverLimit, RowLimit } from '../problem/limits'
import type { NurseProblem, Problem } from '../problem/problem'
import type { Roster, ValueSet } from '../problem/values'
import { isWithin, type Period } from '../ward/calendar'
import type { Rule, Ward } from '../ward/schema'
import { kindOf } from './catalogue'
import { coverLimits } from './cover-limits'
import { Frame, type Member } from './frame'
import { choicesOf, nurseLimits } from './nurse-limits'
import { appliesTo, isInForce } from './rule'
import { hasSameOwnLimits, isSameGround, keptIfSame } from './unchanged'

/** A ward's period, ready to be scored or solved. */
export interface Plan {
  readonly frame: Frame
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
interface Assembly extends Plan {
  /** The first frame on this ground. Rules read nothing in which a later one differs. */
  readonly ground: Frame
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

const plans = new WeakMap<Ward, Plan>()
/** Of the last frozen ward. Only in a frozen ward does the same object prove the same content. */
let latest: Assembly | undefined

/**
 * The plan is remembered for as long as the ward lives, so a ward must not be changed in place afterwards. That of a
 * frozen ward shares with the plan before it every nurse, row and list of limits that the edit has left alone.
 */
export function planOf(ward: Ward): Plan {
  const known = plans.get(ward)
  if (known) return known
  const isFrozen = Object.isFrozen(ward)
  const plan = assemble(ward, isFrozen && latest && isSameGround(latest.frame.ward, ward) ? latest : undefined)
  if (isFrozen) latest = plan
  plans.set(ward, plan)
  return plan
}

/** The plan's problem with every cell outside the part held as it is. */
export function problemOfPart({ frame, problem, roster }: Plan, part: Part): Problem {
  const nurses = frame.members.map(({ nurse, index, first, last }) => {
    const isHeld = (day: number): boolean =>
      day >= first && day <= last && !(part.nurses.includes(nurse.id) && isWithin(part.dates, frame.dates[day]))
    const { choices } = problem.nurses[index]
    const held = (day: number): ValueSet => frame.set([frame.codeOf(roster[index][day])])
    return { ...problem.nurses[index], choices: choices.map((open, day) => (isHeld(day) ? held(day) : open)) }
  })
  return { ...problem, nurses }
}

function assemble(ward: Ward, before?: Assembly): Assembly {
  const frame = new Frame(ward)
  // A limit holds on to its frame, and so to a whole ward and its plan. Those that are handed on must not chain them up.
  const ground = before?.ground ?? frame
  const lines = before?.lines ?? ward.cover.flatMap((line) => coverLimits(frame, line))
  const rules =
    before?.frame.ward.rules === ward.rules ? before.rules : applyRules(ground, ward.rules, lines, before?.rules)
  const isUntouched = ({ nurse }: Member): boolean => before?.frame.ward.cells[nurse.id] === ward.cells[nurse.id]

  const own = frame.members.map((member) => {
    if (!before) return nurseLimits(frame, member)
    const isSame = isUntouched(member) || hasSameOwnLimits(before.frame.ward, ward, member.nurse.id)
    return isSame ? before.own[member.index] : ownLimitsApart(ward, member)
  })
  const nurses = frame.members.map((member): NurseProblem => {
    const { first, last, index } = member
    const was = before?.problem.nurses[index]
    const limits = keptIfSame(was?.limits, own[index].concat(rules.rows[index]))
    const choices =
      was && isUntouched(member)
        ? was.choices
        : keptIfSame(was?.choices, choicesOf(frame, member), (a, b) => a.key === b.key)
    if (was?.limits === limits && was.choices === choices) return was
    return { limits, choices, first, last, outside: (was ?? member).outside }
  })
  const roster = frame.members.map((member) =>
    before && isUntouched(member) ? before.roster[member.index] : frame.rowOf(member),
  )
  const problem = { days: frame.days, values: ward.shifts.length + 1, nurses, cover: rules.cover }
  return { frame, problem, roster, ground, lines, rules, own }
}

/** From a frame with no cells but hers. */
function ownLimitsApart(ward: Ward, { nurse }: Member): RowLimit[] {
  const frame = new Frame({ ...ward, nurses: [nurse], cells: { [nurse.id]: ward.cells[nurse.id] ?? {} } })
  return nurseLimits(frame, frame.members[0])
}

function applyRules(frame: Frame, all: readonly Rule[], lines: readonly CoverLimit[], before?: Rules): Rules {
  const inForce = all.filter(isInForce)
  const byRule = new Map(inForce.map((rule) => [rule, before?.byRule.get(rule) ?? limitsOf(frame, rule)]))
  const rows = frame.members.map((): RowLimit[] => [])
  const cover = [...lines]
  for (const limits of byRule.values()) {
    for (const [nurse, limit] of limits.rows) rows[nurse].push(limit)
    for (const limit of limits.cover) cover.push(limit)
  }
  return { byRule, rows, cover: keptIfSame(before?.cover, cover) }
}

function limitsOf(frame: Frame, rule: Rule): RuleLimits {
  const { id, fields, weight } = rule
  const kind = kindOf(rule)
  const members = frame.members.filter(({ nurse, first, last }) => first <= last && appliesTo(rule, nurse))
  return {
    cover: (kind.coverLimits?.(fields, { frame, weight, members }) ?? []).map((limit) => ({ rule: id, ...limit })),
    rows: members.flatMap((member) =>
      (kind.rowLimits?.(fields, { frame, weight, members, member }) ?? []).map(
        (limit) => [member.index, { rule: id, ...limit }] as const,
      ),
    ),
  }
}
