// Clauses in her words, and the cells that they stand on.
import { askedWords } from '../../planning/nurse-limits'
import { UNKNOWN } from '../../problem/values'
import { coverName, coverRuleId } from '../../rules/cover-limits'
import { runsAmong } from '../../rules/period-index'
import { ruleSentence } from '../../rules/rule'
import { dateWords, dayWords, plural } from '../../rules/words'
import { WEEK, daysFrom, type IsoDate } from '../../ward/calendar'
import { cellAt, type CellRef } from '../../ward/cells'
import { needOn } from '../../ward/cover'
import { DAY_OFF } from '../../ward/days'
import type { CoverLine, Nurse } from '../../ward/schema'
import { only, type Clause, type ClauseOf } from './clauses'
import type { Remainder } from './remainder'

const MOST_NAMES = 4

const and = new Intl.ListFormat('en-GB')

export class ClashWords {
  constructor(
    private readonly plan: Remainder,
    private readonly locale?: string,
  ) {}

  heading(clauses: readonly Clause[], inRowsOf: readonly string[]): string {
    const { periodIndex } = this.plan
    const cover = only(clauses, 'cover')
    const days = (cover.length > 0 ? cover : clauses).flatMap((clause) => ('day' in clause ? clause.day : []))
    const when = days.length > 0 ? this.days(daysFrom(Math.min(...days), Math.max(...days))) : undefined
    if (inRowsOf.length > 0) {
      const who = [this.names(inRowsOf), when].filter(Boolean).join(', ')
      return `${who}: ${inRowsOf.length === 1 ? 'this nurse’s' : 'their'} musts cannot all hold.`
    }
    if (cover.length === 0) return when ? `${when}: the musts cannot all hold.` : 'The musts cannot all hold.'
    const staff = periodIndex.members.filter(({ first, last }) => days.some((day) => day >= first && day <= last))
    return `${when}: the cover cannot be met with the ${plural(staff.length, 'nurse')} on the staff.`
  }

  /** One sentence for each clause, or for several that are alike. */
  parts(clauses: readonly Clause[]): string[] {
    const { ward } = this.plan.periodIndex
    const cover = grouped(only(clauses, 'cover'), (clause) => this.coverWords(clause)).map(
      ([words, alike]) => `${words} on ${this.days(alike.map(({ day }) => day))}.`,
    )
    return [
      ...cover,
      ...ward.rules
        .filter(({ id }) => only(clauses, 'rule').some(({ rule }) => rule === id))
        .map((rule) => `The rule “${ruleSentence(ward, rule)}” is a must.`),
      ...only(clauses, 'own').map((clause) => this.ownWords(clause)),
      ...this.entries(clauses),
      ...this.historyWords(only(clauses, 'history')),
    ]
  }

  /** Those of the parts that tell of locks and promises. */
  entries(clauses: readonly Clause[]): string[] {
    return [...this.lockWords(only(clauses, 'lock')), ...this.promiseWords(only(clauses, 'promise'))]
  }

  /** Of history, the week on either side stands for the rest. */
  cells(clauses: readonly Clause[]): CellRef[] {
    const { periodIndex, problem, from } = this.plan
    return clauses.flatMap((clause) => {
      if (clause.kind === 'lock' || clause.kind === 'promise')
        return { nurse: clause.nurse, date: periodIndex.dates[clause.day] }
      const member = clause.kind === 'history' && periodIndex.members.find(({ nurse }) => nurse.id === clause.nurse)
      if (!member) return []
      const around = [...daysFrom(from - WEEK, from - 1), ...daysFrom(periodIndex.days, periodIndex.days + WEEK - 1)]
      return around
        .filter((day) => problem.nurses[member.index].outside(day) !== UNKNOWN)
        .map((day) => ({ nurse: member.nurse.id, date: periodIndex.dateOf(day) }))
    })
  }

  cover(clauses: readonly Clause[]): { line: string; date: IsoDate }[] {
    return only(clauses, 'cover').map((clause) => ({
      line: this.line(clause).id,
      date: this.plan.periodIndex.dates[clause.day],
    }))
  }

  /** "3 Feb and 8–10 Feb". */
  days(days: readonly number[]): string {
    const { periodIndex } = this.plan
    return and.format(
      runsAmong(days).map(([first, last]) =>
        dateWords(periodIndex.dateOf(first), periodIndex.dateOf(last), this.locale),
      ),
    )
  }

  nurse(id: string): Nurse {
    const nurse = this.plan.periodIndex.ward.nurses.find((one) => one.id === id)
    if (!nurse) throw new RangeError(`The ward has no nurse "${id}".`)
    return nurse
  }

  line({ rule }: ClauseOf<'cover'>): CoverLine {
    const line = this.plan.periodIndex.ward.cover.find((one) => coverRuleId(one) === rule)
    if (!line) throw new RangeError(`The ward has no cover line "${rule}".`)
    return line
  }

  /** The number that is a must on that side. */
  heads(clause: ClauseOf<'cover'>): number {
    const { ward, dates } = this.plan.periodIndex
    const line = this.line(clause)
    const need = needOn(ward, line, dates[clause.day])
    const weights = { ...line.weights, ...need.weights }
    const isPreferredMust = weights[clause.side === 'least' ? 'underPreferred' : 'overPreferred'] === 'must'
    return (isPreferredMust ? need.preferred : undefined) ?? need[clause.side] ?? 0
  }

  private names(nurses: readonly string[]): string {
    const named = nurses.length > MOST_NAMES ? nurses.slice(0, MOST_NAMES - 1) : nurses
    const others = nurses.length > named.length ? [plural(nurses.length - named.length, 'more nurse')] : []
    return and.format([...named.map((id) => this.nurse(id).name), ...others])
  }

  private coverWords(clause: ClauseOf<'cover'>): string {
    const [name, heads] = [
      coverName(this.plan.periodIndex.ward, this.line(clause)),
      plural(this.heads(clause), 'nurse'),
    ]
    return clause.side === 'least' ? `${name} needs at least ${heads}` : `${name} takes at most ${heads}`
  }

  private ownWords({ rule, nurse }: ClauseOf<'own'>): string {
    const { name, cannotWork = [] } = this.nurse(nurse)
    return rule === '@cannot-work'
      ? `${name} cannot work ${dayWords(this.plan.periodIndex.ward, cannotWork)}.`
      : `${name} keeps firmly to the rotation.`
  }

  /** For one nurse it tells her last shifts, most of which lie out of sight of the grid. */
  private historyWords(history: readonly ClauseOf<'history'>[]): string[] {
    const { periodIndex, problem, from } = this.plan
    const members = periodIndex.members.filter((member) => history.some(({ nurse }) => nurse === member.nurse.id))
    if (members.length === 0) return []
    const when = from > 0 ? 'before today' : 'outside this period'
    const counts = `What ${this.names(members.map(({ nurse }) => nurse.id))} had ${when} counts too.`
    const { outside } = problem.nurses[members[0].index]
    const held =
      members.length > 1 ? [] : daysFrom(from - WEEK, from - 1).filter((day) => periodIndex.shiftOf(outside(day)))
    const shifts = grouped(held, (day) => periodIndex.wordsFor(outside(day))).map(
      ([what, days]) => `${what} on ${this.days(days)}`,
    )
    return [shifts.length > 0 ? `${counts} In the week before, the roster had ${shifts.join('; ')}.` : counts]
  }

  private promiseWords(promises: readonly ClauseOf<'promise'>[]): string[] {
    const { ward, dates } = this.plan.periodIndex
    const said = promises.flatMap(({ nurse, day }) =>
      (cellAt(ward, nurse, dates[day]).requests ?? [])
        .filter(({ weight }) => weight === 'must')
        .map(({ wants, days }) => {
          const what = `${wants === 'this' ? '' : 'not to have '}${askedWords(ward, days)} on ${this.days([day])}`
          return { name: this.nurse(nurse).name, what }
        }),
    )
    return grouped(said, ({ what }) => what).map(
      ([what, alike]) =>
        `${and.format(alike.map(({ name }) => name))} ${alike.length === 1 ? 'was' : 'were'} promised ${what}.`,
    )
  }

  /** Nurses who hold the same on the same days share a sentence. */
  private lockWords(locks: readonly ClauseOf<'lock'>[]): string[] {
    const { periodIndex } = this.plan
    const codeOf = ({ nurse, day }: ClauseOf<'lock'>): string =>
      cellAt(periodIndex.ward, nurse, periodIndex.dates[day]).code ?? DAY_OFF
    const runs = grouped(locks, (lock) => JSON.stringify([lock.nurse, codeOf(lock)])).map(([, hers]) => ({
      name: this.nurse(hers[0].nurse).name,
      value: periodIndex.valueOf(codeOf(hers[0])),
      when: this.days(hers.map(({ day }) => day)),
    }))
    return grouped(runs, ({ value, when }) => `${value} ${when}`).map(([, alike]) => {
      const [{ value, when }] = alike
      const [names, what, isOne] = [
        and.format(alike.map(({ name }) => name)),
        periodIndex.wordsFor(value),
        alike.length === 1,
      ]
      if (periodIndex.shiftOf(value)?.kind === 'absence')
        return `${names} ${isOne ? 'has' : 'have'} ${what} on ${when}.`
      return `${names} ${isOne ? 'is' : 'are'} locked to ${what} on ${when}.`
    })
  }
}

function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>()
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item])
  return [...groups]
}
