// A nurse's hours, for the rules and for the totals beside the row alike.
import type { Window } from '../../problem/limits'
import { WEEK } from '../../ward/calendar'
import type { PeriodIndex, StaffMember } from '../period-index'
import { eachDay } from '../windows'
import { readingUnpaidAsOff } from './unpaid-days'

/** Paid minutes from `first` to `last`. Given the nurse, it leaves out the absences that are unpaid. */
export function minuteWindows(periodIndex: PeriodIndex, first: number, last: number, member?: StaffMember): Window[] {
  const { shifts } = periodIndex.ward
  const lengths = new Set(shifts.map((shift) => shift.minutes).filter((minutes) => minutes > 0))
  return [...lengths].flatMap((minutes) => {
    const codes = shifts.filter((shift) => shift.minutes === minutes).map((shift) => shift.code)
    const window = eachDay(first, last, periodIndex.set(codes), minutes)
    return member ? readingUnpaidAsOff(periodIndex, member, window) : window
  })
}

export function longestShiftHours(periodIndex: PeriodIndex): number {
  return Math.max(0, ...periodIndex.ward.shifts.map((shift) => shift.minutes)) / 60
}

/** The contract's hours for the days of the period on which the nurse is on the staff. */
export function contractHours({ nurse, first, last }: StaffMember): number | undefined {
  return nurse.hoursPerWeek === undefined ? undefined : (nurse.hoursPerWeek * Math.max(0, last - first + 1)) / WEEK
}
