// Clauses as sentences, and the cells that they stand on.
import { msg, plural } from '@lingui/core/macro'
import { dateText, listText, type Text } from '../../messages/message'
import { UNKNOWN, type Value } from '../../problem/values'
import { coverRuleId, needOfDay } from '../../rules/cover-limits'
import { runsAmong } from '../../rules/period-index'
import { askedText, coverName, dayText } from '../../rules/phrases'
import { ruleSentence } from '../../rules/rule-text'
import { WEEK, daysFrom, type IsoDate } from '../../ward/calendar'
import { cellAt, isOnStaff, isPromisedFree, type CellRef } from '../../ward/cells'
import { DAY_OFF } from '../../ward/days'
import type { CoverLine, Days, Nurse } from '../../ward/schema'
import { grouped } from '../grouped'
import { ofKind, type Clause, type ClauseOf } from './clauses'
import type { RemainingPlan } from './remaining-plan'

const MAX_NAMES = 4

export class ClashWriter {
  constructor(private readonly plan: RemainingPlan) {}

  heading(clauses: readonly Clause[], inRowsOf: readonly string[]): Text {
    const cover = ofKind(clauses, 'cover')
    const days = (cover.length > 0 ? cover : clauses).flatMap((clause) => ('day' in clause ? clause.day : []))
    const when = days.length > 0 ? [this.days(daysFrom(Math.min(...days), Math.max(...days)))] : []
    if (inRowsOf.length > 0) {
      const who = listText([this.names(inRowsOf), ...when], 'comma')
      return inRowsOf.length === 1
        ? msg`${who}: this nurse’s musts cannot all hold.`
        : msg`${who}: their musts cannot all hold.`
    }
    if (when.length === 0) return msg`The musts cannot all hold.`
    const [dates] = when
    if (cover.length === 0) return msg`${dates}: the musts cannot all hold.`
    const { members } = this.plan.periodIndex
    const count = members.filter(({ first, last }) => days.some((day) => day >= first && day <= last)).length
    return msg`${dates}: the cover cannot be met with the ${plural(count, { one: '# nurse', other: '# nurses' })} on the staff.`
  }

  /** One sentence for each clause, or for several that are alike. */
  parts(clauses: readonly Clause[]): Text[] {
    const { ward } = this.plan.periodIndex
    return [
      ...this.coverSentences(ofKind(clauses, 'cover')),
      ...ward.rules
        .filter(({ id }) => ofKind(clauses, 'rule').some(({ rule }) => rule === id))
        .map((rule) => msg`The rule “${{ rule: ruleSentence(ward, rule) }}” is a must.`),
      ...ofKind(clauses, 'own').map((clause) => this.ownSentence(clause)),
      ...this.entries(clauses),
      ...this.nightSentences(clauses),
      ...this.offStaffSentences(ofKind(clauses, 'lock')),
      ...this.historySentences(ofKind(clauses, 'history')),
    ]
  }

  /** Those of the parts that tell of locks and promises. */
  entries(clauses: readonly Clause[]): Text[] {
    return [...this.lockSentences(ofKind(clauses, 'lock')), ...this.promiseSentences(ofKind(clauses, 'promise'))]
  }

  /** Of history, the week on either side stands for the rest. */
  cells(clauses: readonly Clause[]): CellRef[] {
    const { periodIndex, problem, from } = this.plan
    return clauses.flatMap((clause) => {
      if (clause.kind === 'lock' || clause.kind === 'promise')
        return { nurse: clause.nurse, date: periodIndex.dateOf(clause.day) }
      const member = clause.kind === 'history' && periodIndex.members.find(({ nurse }) => nurse.id === clause.nurse)
      if (!member) return []
      const around = [...daysFrom(from - WEEK, from - 1), ...daysFrom(periodIndex.days, periodIndex.days + WEEK - 1)]
      return around
        .filter((day) => problem.nurses[member.index].outside(day) !== UNKNOWN)
        .map((day) => ({ nurse: member.nurse.id, date: periodIndex.dateOf(day) }))
    })
  }

  cover(clauses: readonly Clause[]): { line: string; date: IsoDate }[] {
    return ofKind(clauses, 'cover').map((clause) => ({
      line: this.line(clause).id,
      date: this.plan.periodIndex.dateOf(clause.day),
    }))
  }

  /** "3 Feb and 8–10 Feb". */
  days(days: readonly number[]): Text {
    const { periodIndex } = this.plan
    const runs = runsAmong(days).map(([first, last]) => dateText(periodIndex.dateOf(first), periodIndex.dateOf(last)))
    return listText(runs, 'and')
  }

  nurse(id: string): Nurse {
    const nurse = this.plan.periodIndex.ward.nurses.find((one) => one.id === id)
    if (!nurse) throw new RangeError(`The ward has no nurse "${id}".`)
    return nurse
  }

  /** The shifts that the nurse cannot work, with their dates where they change in the period. */
  barred(id: string): Text {
    const { periodIndex, from } = this.plan
    const member = periodIndex.members[periodIndex.ward.nurses.indexOf(this.nurse(id))]
    const barredOn = (day: number): Days => periodIndex.termsOn(member, day).cannotWork ?? []
    const alike = grouped(daysFrom(Math.max(from, member.first), member.last), barredOn)
    const texts = alike
      .filter(([day]) => barredOn(day).length > 0)
      .map((days) => {
        const shifts = dayText(periodIndex.ward, barredOn(days[0]))
        return alike.length === 1 ? shifts : msg`${shifts} on ${{ dates: this.days(days) }}`
      })
    return listText(texts, 'or')
  }

  line({ rule }: ClauseOf<'cover'>): CoverLine {
    const line = this.plan.periodIndex.ward.cover.find((one) => coverRuleId(one) === rule)
    if (!line) throw new RangeError(`The ward has no cover line "${rule}".`)
    return line
  }

  /** The number that is a must on that side. */
  heads(clause: ClauseOf<'cover'>): number {
    const line = this.line(clause)
    const need = needOfDay(this.plan.periodIndex, line, clause.day)
    const weights = { ...line.weights, ...need.weights }
    const isPreferredMust = weights[clause.side === 'least' ? 'underPreferred' : 'overPreferred'] === 'must'
    return (isPreferredMust ? need.preferred : undefined) ?? need[clause.side] ?? 0
  }

  private names(nurses: readonly string[]): Text {
    const named = nurses.length > MAX_NAMES ? nurses.slice(0, MAX_NAMES - 1) : nurses
    const count = nurses.length - named.length
    const others = count > 0 ? [msg`${plural(count, { one: '# more nurse', other: '# more nurses' })}`] : []
    return listText([...named.map((id) => this.nurse(id).name), ...others], 'and')
  }

  private coverSentences(clauses: readonly ClauseOf<'cover'>[]): Text[] {
    const nameOf = (clause: ClauseOf<'cover'>): Text => coverName(this.plan.periodIndex.ward, this.line(clause))
    return grouped(clauses, (clause) => [nameOf(clause), clause.side, this.heads(clause)]).map((alike) => {
      const [cover, count, dates] = [nameOf(alike[0]), this.heads(alike[0]), this.days(alike.map(({ day }) => day))]
      return alike[0].side === 'least'
        ? msg`${cover} needs at least ${plural(count, { one: '# nurse', other: '# nurses' })} on ${dates}.`
        : msg`${cover} takes at most ${plural(count, { one: '# nurse', other: '# nurses' })} on ${dates}.`
    })
  }

  private ownSentence({ rule, nurse }: ClauseOf<'own'>): Text {
    const { name } = this.nurse(nurse)
    return rule === '@cannot-work'
      ? msg`${name} cannot work ${{ shifts: this.barred(nurse) }}.`
      : msg`${name} keeps firmly to the rotation.`
  }

  /** For one nurse it lists the last shifts, most of which lie out of sight of the grid. */
  private historySentences(history: readonly ClauseOf<'history'>[]): Text[] {
    const { periodIndex, problem, from } = this.plan
    const members = periodIndex.members.filter((member) => history.some(({ nurse }) => nurse === member.nurse.id))
    if (members.length === 0) return []
    const nurses = this.names(members.map(({ nurse }) => nurse.id))
    const counts =
      from > 0
        ? msg`What ${nurses} had before today counts too.`
        : msg`What ${nurses} had outside this period counts too.`
    const { outside } = problem.nurses[members[0].index]
    const held =
      members.length > 1 ? [] : daysFrom(from - WEEK, from - 1).filter((day) => periodIndex.shiftOf(outside(day)))
    if (held.length === 0) return [counts]
    const shifts = grouped(held, (day) => periodIndex.textOf(outside(day)))
      .map((days) => msg`${{ shift: periodIndex.textOf(outside(days[0])) }} on ${{ dates: this.days(days) }}`)
      .reduce((list, next) => msg`${list}; ${next}`)
    return [listText([counts, msg`In the week before, the roster had ${shifts}.`], 'space')]
  }

  private promiseSentences(promises: readonly ClauseOf<'promise'>[]): Text[] {
    const { ward } = this.plan.periodIndex
    const promised = promises.flatMap(({ nurse, day }) =>
      (cellAt(ward, nurse, this.plan.periodIndex.dateOf(day)).requests ?? [])
        .filter(({ weight }) => weight === 'must')
        .map(({ wants, days }) => ({ nurse, wants, what: askedText(ward, days), date: this.days([day]) })),
    )
    return grouped(promised, ({ wants, what, date }) => [wants, what, date]).map((alike) => {
      const [{ wants, what, date }, nurses, count] = [alike[0], this.allNames(alike), alike.length]
      return wants === 'this'
        ? msg`${nurses} ${plural(count, { one: 'was', other: 'were' })} promised ${what} on ${date}.`
        : msg`${nurses} ${plural(count, { one: 'was', other: 'were' })} promised not to have ${what} on ${date}.`
    })
  }

  /** Said where the day before a promised free day is part of the clash. */
  private nightSentences(clauses: readonly Clause[]): Text[] {
    const { periodIndex } = this.plan
    const isAfterClash = ({ nurse, day }: ClauseOf<'promise'>): boolean =>
      clauses.some((other) => 'day' in other && other.kind !== 'promise' && other.day === day - 1) &&
      isPromisedFree(periodIndex.ward, { nurse, date: periodIndex.dateOf(day) })
    return periodIndex.intoNextDay(0).members.length > 0 && ofKind(clauses, 'promise').some(isAfterClash)
      ? [msg`A night that runs into a promised free day breaks the promise.`]
      : []
  }

  /** Nurses who hold the same on the same days share a sentence. */
  private lockSentences(locks: readonly ClauseOf<'lock'>[]): Text[] {
    const { periodIndex } = this.plan
    const valueOf = ({ nurse, day }: ClauseOf<'lock'>): Value =>
      periodIndex.valueOf(cellAt(periodIndex.ward, nurse, periodIndex.dateOf(day)).code ?? DAY_OFF)
    const runs = grouped(locks, (lock) => [lock.nurse, valueOf(lock)]).map((own) => ({
      nurse: own[0].nurse,
      value: valueOf(own[0]),
      dates: this.days(own.map(({ day }) => day)),
    }))
    return grouped(runs, ({ value, dates }) => [value, dates]).map((alike) => {
      const [{ value, dates }, nurses, count] = [alike[0], this.allNames(alike), alike.length]
      const what = periodIndex.textOf(value)
      return periodIndex.shiftOf(value)?.kind === 'absence'
        ? msg`${nurses} ${plural(count, { one: 'has', other: 'have' })} ${what} on ${dates}.`
        : msg`${nurses} ${plural(count, { one: 'is', other: 'are' })} locked to ${what} on ${dates}.`
    })
  }

  private offStaffSentences(locks: readonly ClauseOf<'lock'>[]): Text[] {
    return locks
      .filter(({ nurse, day }) => !isOnStaff(this.nurse(nurse), this.plan.periodIndex.dates[day]))
      .map(
        ({ nurse, day }) =>
          msg`${{ nurse: this.nurse(nurse).name }} is not on the staff on ${{ date: this.days([day]) }}.`,
      )
  }

  private allNames(entries: readonly { readonly nurse: string }[]): Text {
    const names = entries.map(({ nurse }) => this.nurse(nurse).name)
    return listText(names, 'and')
  }
}
