// A nurse's leave year: the entitlement, what is booked in it, and what is left.
import { sum } from '../ward/arithmetic'
import { datesOf, type IsoDate, type Period } from '../ward/calendar'
import { cellAt, isOnStaff } from '../ward/cells'
import { findShift } from '../ward/days'
import { holdsOn } from '../ward/on-date'
import type { Nurse, Ward } from '../ward/schema'
import { dayHours, reasonOf } from './hours'

/** In minutes. */
export interface LeaveYear {
  readonly period: Period
  readonly entitled: number
  /** Taken, or standing in the roster for later. Leave that is only asked for is not. */
  readonly booked: number
  readonly left: number
}

/** Of the leave year that holds the date, if the nurse has an entitlement for it. */
export function leaveYearOn(ward: Ward, nurse: Nurse, date: IsoDate): LeaveYear | undefined {
  const year = nurse.leave?.find((one) => holdsOn(one, date))
  if (!year) return undefined
  const period = { start: year.from, end: year.until }
  const booked = sum(leaveDays(ward, nurse, period).map(({ minutes }) => minutes))
  return { period, entitled: 60 * year.hours, booked, left: 60 * year.hours - booked }
}

export function leaveDays(ward: Ward, nurse: Nurse, period: Period): { date: IsoDate; minutes: number }[] {
  return datesOf(period).flatMap((date) => {
    const shift = findShift(ward.shifts, cellAt(ward, nurse.id, date).code)
    const isLeave = shift?.kind === 'absence' && reasonOf(shift) === 'leave' && isOnStaff(nurse, date)
    return isLeave ? { date, minutes: dayHours(ward, nurse, date).leave } : []
  })
}
