// Turns what the plain scorer found into data that the grid, the exports and the command line share.
// `violation-text.ts` has what they say of it.
import { msg } from '@lingui/core/macro'
import { capitalised, isSameText, listText, type Text } from '../messages/message'
import type { Explanation } from '../problem/limits'
import { valueOn } from '../problem/problem'
import type { Score } from '../problem/score'
import type { CoverBreach, RowScore } from '../problem/scorer'
import type { Roster } from '../problem/values'
import { kindOf } from '../rules/catalogue'
import { coverRuleId } from '../rules/cover-limits'
import { isKnown, type StaffMember } from '../rules/period-index'
import type { IsoDate } from '../ward/calendar'
import { cellAt, isOnStaff, type CellRef } from '../ward/cells'
import { BUILT_IN } from './built-in-rules'
import type { Plan } from './plan'

export interface Violation {
  /** The id of the rule, or a name that begins with @ for cover and for what is built in. */
  readonly rule: string
  /** The rule's kind, 'cover', or the kind of what is built in. */
  readonly kind: string
  /** What is and what was wanted: "1 day off between shifts; at least 2 preferred." */
  readonly message: Text
  /** The id of the nurse whose penalty it is; null for cover and for rules between nurses. */
  readonly nurse: string | null
  readonly dates: readonly IsoDate[]
  /** The cells at fault. They may lie outside the period. */
  readonly cells: readonly CellRef[]
  /** Set when a total is at fault, not its cells: 'hours', 'nights', 'weekends' or 'other'. */
  readonly total?: string
  /** The id of the cover line at fault. */
  readonly line?: string
  /** Whether it breaks a must or leaves required cover unfilled. */
  readonly hard: boolean
  /** Heads short of required cover. */
  readonly unfilled: number
  /** Its part of the penalty; 0 when it is hard. */
  readonly cost: number
}

type Subject = Pick<Violation, 'rule' | 'nurse' | 'cells' | 'line'>

export function worstFirst(violations: readonly Violation[]): Violation[] {
  const rank = ({ hard, unfilled }: Violation): number => (hard ? (unfilled > 0 ? 1 : 0) : 2)
  return violations.toSorted((a, b) => rank(a) - rank(b) || b.cost - a.cost)
}

/** Cover that is short is not among them: the planner is told of that as unfilled shifts. */
export function brokenMusts(violations: readonly Violation[]): Violation[] {
  return violations.filter(({ hard, unfilled }) => hard && unfilled === 0)
}

/** Such as "never together". Its cost is neither one nurse's nor the cover's. */
export function isBetweenNurses({ nurse, line }: Violation): boolean {
  return nurse === null && line === undefined
}

/** Overlapping windows can find one fault of a nurse many times. It is told once, with the costs added. */
function merged(violations: readonly Violation[]): Violation[] {
  const faults: Violation[] = []
  // Comparing messages is slow, so only those of one rule and the same dates are compared.
  const places = new Map<string, number[]>()
  for (const violation of violations) {
    const { rule, hard, dates, message, cost } = violation
    const key = `${rule} ${hard} ${dates[0]} ${dates.at(-1)}`
    const alike = places.get(key) ?? []
    const same = alike.find((place) => isSameText(faults[place].message, message))
    if (same === undefined) places.set(key, [...alike, faults.push(violation) - 1])
    else faults[same] = { ...violation, cost: cost + faults[same].cost }
  }
  return faults
}

export class ViolationWriter {
  private readonly lines
  private readonly rules

  constructor(
    private readonly plan: Plan,
    private readonly roster: Roster,
  ) {
    const { cover, rules } = plan.periodIndex.ward
    this.lines = new Map(cover.map((line) => [coverRuleId(line), line.id]))
    this.rules = new Map(rules.map((rule) => [rule.id, rule]))
  }

  ofRow(member: StaffMember, { breaches, strays }: RowScore): Violation[] {
    const { nurse, index } = member
    const read = (day: number): number => valueOn(this.plan.problem.nurses[index], this.roster[index], day)
    const write = (rule: string, score: Score, days: readonly number[], said: Explanation): Violation => {
      const dates = days.map((day) => this.plan.periodIndex.dateOf(day))
      const cells = dates.map((date) => ({ nurse: nurse.id, date }))
      return this.violation({ rule, nurse: nurse.id, cells }, score, dates, said)
    }
    return merged([
      ...breaches.map((breach) => {
        const said = breach.limit.explain({ side: breach.side, total: breach.total, days: breach.days, valueOn: read })
        const days = (said.days ?? breach.days).filter((day) => isKnown(member, day))
        return write(breach.limit.rule, breach, days.length > 0 ? days : [member.first], said)
      }),
      ...strays.map((day) =>
        write('@fixed', { broken: 1, unfilled: 0, penalty: 0 }, [day], { text: this.strayText(member, day) }),
      ),
    ])
  }

  ofCover(breach: CoverBreach): Violation {
    const { periodIndex } = this.plan
    const { rule, day } = breach.limit
    const line = this.lines.get(rule)
    const dates = [periodIndex.dates[day]]
    const said = breach.limit.explain(breach)
    if (line !== undefined) return this.violation({ rule, nurse: null, cells: [], line }, breach, dates, said)
    const cells = (said.cells ?? []).map((cell) => ({
      nurse: periodIndex.ward.nurses[cell.nurse].id,
      date: periodIndex.dateOf(cell.day),
    }))
    return this.violation({ rule, nurse: null, cells }, breach, dates, said)
  }

  private violation(subject: Subject, score: Score, dates: IsoDate[], said: Explanation): Violation {
    const rule = this.rules.get(subject.rule)
    const message =
      rule?.label && kindOf(rule).quotesLabel ? listText([said.text, `(${rule.label})`], 'space') : said.text
    // Field by field, since spreading is several times slower and a large ward has tens of thousands.
    const violation: { -readonly [Field in keyof Violation]: Violation[Field] } = {
      rule: subject.rule,
      kind: rule?.kind ?? BUILT_IN.get(subject.rule)?.kind ?? 'cover',
      message,
      nurse: subject.nurse,
      cells: subject.cells,
      dates,
      hard: score.broken > 0 || score.unfilled > 0,
      unfilled: score.unfilled,
      cost: score.penalty,
    }
    if (subject.line !== undefined) violation.line = subject.line
    if (said.total) violation.total = said.total
    return violation
  }

  private strayText({ nurse, index }: StaffMember, day: number): Text {
    const { periodIndex, problem } = this.plan
    const found = capitalised(periodIndex.textOf(this.roster[index][day]))
    const [only, ...others] = problem.nurses[index].choices[day].members
    if (!isOnStaff(nurse, periodIndex.dates[day])) return msg`${found} on a day when the nurse is not on the staff.`
    if (others.length === 0 || cellAt(periodIndex.ward, nurse.id, periodIndex.dates[day]).locked) {
      return msg`${found} in a cell that is locked to ${{ locked: periodIndex.textOf(only) }}.`
    }
    return msg`${found} may stand only in a locked cell.`
  }
}
