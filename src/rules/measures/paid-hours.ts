// A nurse's hours, for the rules and for the totals beside the row alike.
import type { Window } from '../../problem/limits'
import type { ValueSet } from '../../problem/values'
import { WEEK, type IsoDate } from '../../ward/calendar'
import { paidMinutes, usualMinutes } from '../../ward/duties'
import type { PeriodIndex, StaffMember } from '../period-index'
import { eachDay } from '../windows'
import { readingUnpaidAsOff } from './unpaid-days'

type Pay = readonly (readonly [minutes: number, values: ValueSet])[]

/** Paid minutes from `first` to `last`. Given the nurse, it leaves out the absences that are unpaid. */
export function minuteWindows(periodIndex: PeriodIndex, first: number, last: number, member?: StaffMember): Window[] {
  const usual = payOn(periodIndex)
  const windows: Window[] = []
  const lay = (pay: Pay, from: number, to: number): void => {
    if (from <= to) windows.push(...pay.map(([minutes, values]) => eachDay(from, to, values, minutes)))
  }
  let from = first
  // A duty may start on the day before the change.
  for (const day of periodIndex.clockChanges(first, last + 1).flatMap((change) => [change - 1, change])) {
    const pay = day >= from && day <= last ? payOn(periodIndex, periodIndex.dateOf(day)) : usual
    if (pay === usual) continue
    lay(usual, from, day - 1)
    lay(pay, day, day)
    from = day + 1
  }
  lay(usual, from, last)
  return member ? windows.flatMap((window) => readingUnpaidAsOff(periodIndex, member, window)) : windows
}

/** The values of each length. A date on which all are as usual has the very same list. */
function payOn(periodIndex: PeriodIndex, date?: IsoDate): Pay {
  return periodIndex.cached(`pay ${date}`, () => {
    const { ward } = periodIndex
    const paid = new Map(ward.shifts.map((shift) => [shift, date ? paidMinutes(ward, shift, date) : usualMinutes(ward, shift)]))
    if (date && [...paid].every(([shift, minutes]) => minutes === usualMinutes(ward, shift))) return payOn(periodIndex)
    return [...new Set(paid.values())]
      .filter((minutes) => minutes > 0)
      .map(
        (minutes) =>
          [minutes, periodIndex.where((shift) => shift !== undefined && paid.get(shift) === minutes)] as const,
      )
  })
}

export function longestShiftHours(periodIndex: PeriodIndex): number {
  return Math.max(0, ...payOn(periodIndex).map(([minutes]) => minutes)) / 60
}

/** The contract's hours for the days of the period on which the nurse is on the staff. */
export function contractHours({ nurse, first, last }: StaffMember): number | undefined {
  return nurse.hoursPerWeek === undefined ? undefined : (nurse.hoursPerWeek * Math.max(0, last - first + 1)) / WEEK
}
