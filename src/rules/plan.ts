import type { CoverLimit, RowLimit } from '../problem/limits'
import type { Problem } from '../problem/problem'
import type { Roster, ValueSet } from '../problem/values'
import { isWithin, type Period } from '../ward/calendar'
import { readRoster } from '../ward/cells'
import type { Ward } from '../ward/schema'
import { kindOf } from './catalogue'
import { coverLimits } from './cover-limits'
import { Frame } from './frame'
import { choicesOf, nurseLimits } from './nurse-limits'
import { appliesTo } from './rule'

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

const plans = new WeakMap<Ward, Plan>()

/** The plan is remembered for as long as the ward lives, so a ward must not be changed in place afterwards. */
export function planOf(ward: Ward): Plan {
  let plan = plans.get(ward)
  if (!plan) {
    const frame = new Frame(ward)
    plan = { frame, problem: buildProblem(frame), roster: frame.toRoster(readRoster(ward)) }
    plans.set(ward, plan)
  }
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

function buildProblem(frame: Frame): Problem {
  const { ward } = frame
  const rows: RowLimit[][] = frame.members.map((member) => nurseLimits(frame, member))
  const cover: CoverLimit[] = ward.cover.flatMap((line) => coverLimits(frame, line))
  const onStaff = frame.members.filter(({ first, last }) => first <= last)

  for (const rule of ward.rules) {
    if (rule.off || rule.weight === 0) continue
    const kind = kindOf(rule)
    const scope = { frame, weight: rule.weight, members: onStaff.filter(({ nurse }) => appliesTo(rule, nurse)) }
    for (const limit of kind.coverLimits?.(rule.fields, scope) ?? []) cover.push({ rule: rule.id, ...limit })
    for (const member of scope.members) {
      for (const limit of kind.rowLimits?.(rule.fields, { ...scope, member }) ?? []) {
        rows[member.index].push({ rule: rule.id, ...limit })
      }
    }
  }

  const nurses = frame.members.map((member) => {
    const { first, last, outside, index } = member
    return { limits: rows[index], choices: choicesOf(frame, member), first, last, outside }
  })
  return { days: frame.days, values: ward.shifts.length + 1, nurses, cover }
}
