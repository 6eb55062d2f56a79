// A nurse's hours, for the rules and for the totals beside her row alike.
import type { Window } from '../../problem/limits'
import { WEEK } from '../../ward/calendar'
import type { Frame, Member } from '../frame'
import { eachDay } from '../windows'
import { readingUnpaidAsOff } from './unpaid-days'

/** Paid minutes from `first` to `last`. Given the nurse, it leaves out the absences that are unpaid. */
export function minuteWindows(frame: Frame, first: number, last: number, member?: Member): Window[] {
  const { shifts } = frame.ward
  const lengths = new Set(shifts.map((shift) => shift.minutes).filter((minutes) => minutes > 0))
  return [...lengths].flatMap((minutes) => {
    const codes = shifts.filter((shift) => shift.minutes === minutes).map((shift) => shift.code)
    const window = eachDay(first, last, frame.set(codes), minutes)
    return member ? readingUnpaidAsOff(frame, member, window) : window
  })
}

export function longestShiftHours(frame: Frame): number {
  return Math.max(0, ...frame.ward.shifts.map((shift) => shift.minutes)) / 60
}

/** Her contract's hours for the days of the period on which she is on the staff. */
export function contractHours({ nurse, first, last }: Member): number | undefined {
  return nurse.hoursPerWeek === undefined ? undefined : (nurse.hoursPerWeek * Math.max(0, last - first + 1)) / WEEK
}
