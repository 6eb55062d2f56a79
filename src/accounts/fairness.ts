// What each nurse has had, beside what would be fair, with the dates behind every figure.
import type { Plan } from '../planning/plan'
import type { Window } from '../problem/limits'
import { valueOn } from '../problem/problem'
import { rowTotal } from '../problem/scorer'
import { bindsOn, membersBound } from '../rules/binding'
import { evenShare } from '../rules/kinds/even-share'
import { MEASURES, type Burden } from '../rules/measures/burdens'
import { accountsOf } from '../rules/measures/dividing'
import { earlierPeriods, type DaySpan as Days } from '../rules/measures/past'
import { sharesOf } from '../rules/measures/shares'
import { staffTermsOn } from '../rules/measures/staff-terms'
import { isKnown, type StaffMember } from '../rules/period-index'
import { appliesTo, isInForce } from '../rules/rule'
import { sum } from '../ward/arithmetic'
import { daysFrom, type IsoDate, type Period } from '../ward/calendar'
import { cellAt, isGrantedOn } from '../ward/cells'
import { dueMinutes } from '../ward/credit'
import type { Nurse, Rule } from '../ward/schema'
import { stretchOf } from '../ward/stretches'

export type FairnessMeasure = Burden | 'requests'

/** The open period; the planned periods of the year before it; or both. */
export type FairnessSpan = 'period' | 'past' | 'year'

export interface PeriodFigure {
  readonly period: Period
  readonly had: number
  /** Of the cells that it counts. */
  readonly dates: readonly IsoDate[]
}

export interface FairnessFigure {
  readonly had: number
  /**
   * The contract's hours, the requests made, or else the nurse's parts of what was worked while the nurse was there,
   * divided as an even-share rule divides it. A nurse on nights only has no part in the nights.
   */
  readonly due?: number
  /** What an even-share rule carries into the open period. */
  readonly surplus?: number
  /** Those in which the nurse had any, oldest first. */
  readonly periods: readonly PeriodFigure[]
}

export interface NurseFairness extends Readonly<Record<FairnessMeasure, FairnessFigure>> {
  readonly nurse: Nurse
}

export interface Fairness {
  /** The periods that are counted, oldest first. */
  readonly periods: readonly Period[]
  /** Those who were on the staff then, in the ward's order. */
  readonly nurses: readonly NurseFairness[]
}

/** A plan with the days of each period that is counted. */
interface CountedPlan extends Plan {
  readonly spans: readonly Days[]
}

export function fairnessOf(open: Plan, reach: FairnessSpan): Fairness {
  const { periodIndex } = open
  const spans = [
    ...(reach === 'period' ? [] : earlierPeriods(periodIndex)),
    ...(reach === 'past' ? [] : [{ first: 0, last: periodIndex.days - 1 }]),
  ]
  const plan = { ...open, spans }
  const [hours, nights, weekends, holidays] = (['hours', 'nights', 'weekends', 'holidays'] as const).map((burden) =>
    burdenFigures(plan, burden),
  )
  const nurses = periodIndex.members
    .filter((member) => daysKnown(plan, member) > 0)
    .map((member) => ({
      nurse: member.nurse,
      hours: hours[member.index],
      nights: nights[member.index],
      weekends: weekends[member.index],
      holidays: holidays[member.index],
      requests: requestFigure(plan, member),
    }))
  return { periods: spans.map((days) => periodOf(plan, days)), nurses }
}

function burdenFigures(plan: CountedPlan, burden: Burden): FairnessFigure[] {
  const { periodIndex, problem, roster, spans } = plan
  const measure = MEASURES[burden]
  const counted = periodIndex.members.map((member) =>
    spans.map((days): PeriodFigure => {
      const { first, last } = days.first < 0 ? days : member
      const windows = measure.windows(periodIndex, first, last, member)
      return {
        period: periodOf(plan, days),
        had: rowTotal(problem.nurses[member.index], roster[member.index], windows) / measure.per,
        dates: daysCounted(plan, member, windows).map((day) => periodIndex.dateOf(day)),
      }
    }),
  )
  const dues = burden === 'hours' ? contractsOf(plan) : duesOf(plan, burden)
  const surpluses = surplusesOf(plan, burden)
  return periodIndex.members.map((member) => ({
    had: sum(counted[member.index].map(({ had }) => had)),
    due: dues.get(member),
    surplus: surpluses.get(member),
    periods: counted[member.index].filter(({ had }) => had > 0),
  }))
}

function contractsOf({ periodIndex, spans }: CountedPlan): Map<StaffMember, number> {
  const { known, members } = periodIndex
  return new Map(
    members.flatMap((member) => {
      const days = spans.flatMap((span) => knownDays(member, span))
      const due = days.flatMap((day) => dueMinutes(known, known.nurses[member.index], periodIndex.dateOf(day)) ?? [])
      return due.length > 0 ? [[member, Math.round(sum(due)) / 60] as const] : []
    }),
  )
}

/** On each day a nurse is compared with those of the same even-share rule, and those who have none with each other. */
function duesOf(plan: CountedPlan, burden: Burden): Map<StaffMember, number> {
  const { periodIndex, roster, spans } = plan
  const { members } = periodIndex
  const rules = shareRules(plan, burden).filter(({ who }) => !who || 'group' in who)
  const poolsOn = (day: number): (readonly StaffMember[])[] => [
    members.filter((member) => !rules.some((rule) => bindsOn(periodIndex, rule, member, day))),
    ...rules.map((rule) => members.filter((member) => bindsOn(periodIndex, rule, member, day))),
  ]
  const accounts = accountsOf(periodIndex, burden, poolsOn, spans, (member, day) =>
    valueOn(member, roster[member.index], day),
  )
  const hasPart = (member: StaffMember): boolean =>
    burden !== 'nights' ||
    spans.some((span) =>
      knownDays(member, span).some(
        (day) => staffTermsOn(periodIndex, day).nurses[member.index].permanentNights === undefined,
      ),
    )
  return new Map(members.filter(hasPart).map((member) => [member, accounts.get(member)?.due ?? 0]))
}

function surplusesOf(plan: Plan, burden: Burden): Map<StaffMember, number> {
  const { periodIndex } = plan
  const shares = shareRules(plan, burden).flatMap((rule) => {
    const members = membersBound(periodIndex, rule)
    const appliesOn = (member: StaffMember, day: number): boolean => appliesTo(rule, periodIndex.termsOn(member, day))
    return members.length > 0 ? Array.from(sharesOf({ periodIndex, members, appliesOn }, burden)) : []
  })
  return new Map(shares.map(([member, { surplus }]) => [member, surplus / MEASURES[burden].per]))
}

function shareRules({ periodIndex }: Plan, burden: Burden): Rule[] {
  return periodIndex.ward.rules.filter(
    (rule) => rule.kind === evenShare.kind && rule.fields.of === burden && isInForce(rule),
  )
}

function requestFigure(plan: CountedPlan, member: StaffMember): FairnessFigure {
  const { periodIndex, spans } = plan
  const codeOn = (date: IsoDate): string =>
    periodIndex.codeOf(valueOn(member, plan.roster[member.index], periodIndex.dayOf(date)))
  const answers = spans.map((days) => {
    const known = knownDays(member, days)
    return known.flatMap((day) => {
      const cell = { nurse: member.nurse.id, date: periodIndex.dateOf(day) }
      return (cellAt(periodIndex.ward, cell.nurse, cell.date).requests ?? []).flatMap((request) => {
        const wished = stretchOf(periodIndex.ward, cell, request)
          .map((date) => periodIndex.dayOf(date))
          .filter((other) => known.includes(other))
        // A wish for several days is one request, counted on its first day.
        if (day !== wished[0]) return []
        return {
          date: cell.date,
          granted: wished.every((other) =>
            isGrantedOn(periodIndex.ward, { ...cell, date: periodIndex.dateOf(other) }, request, codeOn),
          ),
        }
      })
    })
  })
  // A refusal is as much a part of "3 of 4" as the rest, so its cell is among the dates.
  const periods = answers.map((some, index) => ({
    period: periodOf(plan, spans[index]),
    had: some.filter(({ granted }) => granted).length,
    dates: [...new Set(some.map(({ date }) => date))],
  }))
  return {
    had: sum(periods.map(({ had }) => had)),
    due: answers.flat().length,
    periods: periods.filter(({ dates }) => dates.length > 0),
  }
}

/** Each of these windows ends on a day that it counts. A weekend's windows end on each of its days in turn. */
function daysCounted(plan: Plan, member: StaffMember, windows: readonly Window[]): number[] {
  const days = windows.flatMap(({ sets, first, last }) =>
    daysFrom(first + sets.length - 1, last + sets.length - 1).filter(
      (day) => isKnown(member, day) && sets[sets.length - 1].has[valueOn(member, plan.roster[member.index], day)],
    ),
  )
  return days.sort((a, b) => a - b)
}

function knownDays(member: StaffMember, { first, last }: Days): number[] {
  return daysFrom(first, last).filter((day) => isKnown(member, day))
}

function daysKnown({ spans }: CountedPlan, member: StaffMember): number {
  return sum(spans.map((days) => knownDays(member, days).length))
}

function periodOf({ periodIndex }: Plan, { first, last }: Days): Period {
  return { start: periodIndex.dateOf(first), end: periodIndex.dateOf(last) }
}
