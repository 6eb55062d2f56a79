// Turns what the plain scorer found into data that the grid, the exports and the command line share.
import { msg } from '@lingui/core/macro'
import { capitalised, isSameText, listText, type Text } from '../messages/message'
import { say } from '../messages/translator'
import type { Explanation } from '../problem/limits'
import { valueOn } from '../problem/problem'
import type { Score } from '../problem/score'
import type { CoverBreach, RowScore } from '../problem/scorer'
import type { Roster } from '../problem/values'
import { kindOf } from '../rules/catalogue'
import { coverName, coverRuleId } from '../rules/cover-limits'
import { isKnown, type Member } from '../rules/period-index'
import { ruleName } from '../rules/rule'
import { dateWords } from '../rules/words'
import type { IsoDate } from '../ward/calendar'
import { cellAt, isOnStaff, type CellRef } from '../ward/cells'
import { BUILT_IN } from './built-in-rules'
import { BUILT_IN_RULES } from './nurse-limits'
import type { Plan } from './plan'

export interface Violation {
  /** The id of the rule, or a name that begins with @ for cover and for what is built in. */
  readonly rule: string
  /** The rule's kind, 'cover', or the kind of what is built in. */
  readonly kind: string
  /** What is and what was wanted: "1 day off between shifts; at least 2 preferred." */
  readonly message: Text
  /** The rule's label or sentence. Rules that read the same share one column of the breakdown. */
  readonly ruleName: string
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
  /** Who and when: "Bram de Wit, 10–12 Feb". */
  readonly heading: string
  /** What is and what was wanted: "1 day off between shifts; at least 2 preferred." */
  readonly detail: string
  /** The heading and the detail as one sentence. */
  readonly text: string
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
  private readonly names = new Map<string, string>(Object.entries(BUILT_IN_RULES))
  private readonly whens = new Map<string, string>()
  private readonly lines
  private readonly rules

  constructor(
    private readonly plan: Plan,
    private readonly roster: Roster,
    readonly locale?: string,
  ) {
    const { cover, rules } = plan.periodIndex.ward
    this.lines = new Map(
      cover.map((line) => [coverRuleId(line), { id: line.id, name: coverName(plan.periodIndex.ward, line) }]),
    )
    this.rules = new Map(rules.map((rule) => [rule.id, rule]))
  }

  ofRow(member: Member, { breaches, strays }: RowScore): Violation[] {
    const { nurse, index } = member
    const read = (day: number): number => valueOn(this.plan.problem.nurses[index], this.roster[index], day)
    const write = (rule: string, score: Score, days: readonly number[], said: Explanation): Violation => {
      const dates = days.map((day) => this.plan.periodIndex.dateOf(day))
      const cells = dates.map((date) => ({ nurse: nurse.id, date }))
      return this.violation({ rule, nurse: nurse.id, cells }, score, dates, `${nurse.name}, ${this.when(dates)}`, said)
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
    const { rule, day, terms } = breach.limit
    const line = this.lines.get(rule)
    const dates = [periodIndex.dates[day]]
    const said = breach.limit.explain(breach)
    if (line) {
      const heading = `${this.when(dates)}, ${line.name}`
      return this.violation({ rule, nurse: null, cells: [], line: line.id }, breach, dates, heading, said)
    }
    const counted = terms.flatMap((term) =>
      term.nurses.filter((index) => term.sign > 0 && term.values.has[this.roster[index][term.day]]),
    )
    const nurses = [...new Set(counted)].map((index) => periodIndex.ward.nurses[index])
    const cells = nurses.map(({ id }) => ({ nurse: id, date: dates[0] }))
    const heading = [...nurses.map(({ name }) => name), this.when(dates)].join(', ')
    return this.violation({ rule, nurse: null, cells }, breach, dates, heading, said)
  }

  private violation(subject: Subject, score: Score, dates: IsoDate[], heading: string, said: Explanation): Violation {
    const rule = this.rules.get(subject.rule)
    const message =
      rule?.label && kindOf(rule).quotesLabel ? listText([said.text, `(${rule.label})`], 'space') : said.text
    const detail = say(message)
    // Field by field, since spreading is several times slower and a large ward has tens of thousands.
    const violation: { -readonly [Field in keyof Violation]: Violation[Field] } = {
      rule: subject.rule,
      kind: rule?.kind ?? BUILT_IN.get(subject.rule)?.kind ?? 'cover',
      message,
      nurse: subject.nurse,
      cells: subject.cells,
      ruleName: this.nameOf(subject.rule),
      dates,
      hard: score.broken > 0 || score.unfilled > 0,
      unfilled: score.unfilled,
      cost: score.penalty,
      heading,
      detail,
      text: `${heading}: ${detail}`,
    }
    if (subject.line !== undefined) violation.line = subject.line
    if (said.total) violation.total = said.total
    return violation
  }

  private strayText({ nurse, index }: Member, day: number): Text {
    const { periodIndex, problem } = this.plan
    const found = capitalised(periodIndex.textOf(this.roster[index][day]))
    const [only, ...others] = problem.nurses[index].choices[day].members
    if (!isOnStaff(nurse, periodIndex.dates[day])) return msg`${found} on a day when the nurse is not on the staff.`
    if (others.length === 0 || cellAt(periodIndex.ward, nurse.id, periodIndex.dates[day]).locked) {
      return msg`${found} in a cell that is locked to ${{ locked: periodIndex.textOf(only) }}.`
    }
    return msg`${found} may stand only in a locked cell.`
  }

  private nameOf(id: string): string {
    const rule = this.rules.get(id)
    const name = this.names.get(id) ?? (rule ? ruleName(this.plan.periodIndex.ward, rule) : 'Cover')
    this.names.set(id, name)
    return name
  }

  private when(dates: readonly IsoDate[]): string {
    const [from, to] = [dates[0], dates[dates.length - 1]]
    const words = this.whens.get(from + to) ?? dateWords(from, to, this.locale)
    this.whens.set(from + to, words)
    return words
  }
}
