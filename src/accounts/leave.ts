// A nurse's leave year: the entitlement, what is booked in it, and what is left.
import { sum } from '../ward/arithmetic'
import { datesOf, type IsoDate, type Period } from '../ward/calendar'
import { cellAt, isOnStaff } from '../ward/cells'
import { USUAL_DAYS_PER_WEEK } from '../ward/credit'
import { datesCovered } from '../ward/leave-year'
import { holdsOn, nurseOn, shiftOn } from '../ward/on-date'
import { isSamePeriod } from '../ward/periods'
import type { Entitlement, Nurse, Shift, Ward } from '../ward/schema'
import { dayHours, reasonOf } from './hours'

/** In minutes. */
export interface LeaveYear {
  readonly period: Period
  readonly entitled: number
  /** Taken, or standing in the roster for later. Leave that is only asked for is not. */
  readonly booked: number
  readonly left: number
}

/** Whether it is drawn from the entitlement. */
export function drawsLeave(shift: Shift): boolean {
  return shift.kind === 'absence' && reasonOf(shift) === 'leave'
}

/** Of the leave year that holds the date, if the nurse has an entitlement for it. */
export function leaveYearOn(ward: Ward, nurse: Nurse, date: IsoDate): LeaveYear | undefined {
  const entitlement = nurse.leave?.find((one) => holdsOn(one, date))
  return entitlement && leaveYearOf(ward, nurse, entitlement)
}

export function leaveYearOf(ward: Ward, nurse: Nurse, entitlement: Entitlement): LeaveYear {
  const period = datesCovered(entitlement)
  const [entitled, booked] = [Math.round(60 * entitlement.hours), bookedIn(ward, nurse, period)]
  return { period, entitled, booked, left: entitled - booked }
}

/** In minutes. */
export function bookedIn(ward: Ward, nurse: Nurse, period: Period): number {
  return sum(leaveDays(ward, nurse, period).map(({ minutes }) => minutes))
}

/** The dates of the period that was last asked about. Making them is slow, and most nurses share a leave year. */
let lastRead: { period: Period; dates: readonly IsoDate[] } | undefined

function leaveDays(ward: Ward, nurse: Nurse, period: Period): { date: IsoDate; minutes: number }[] {
  const codes = new Set<string | undefined>(ward.shifts.filter(drawsLeave).map(({ code }) => code))
  if (!lastRead || !isSamePeriod(lastRead.period, period)) lastRead = { period: { ...period }, dates: datesOf(period) }
  return lastRead.dates
    .filter((date) => codes.has(cellAt(ward, nurse.id, date).code) && isOnStaff(nurse, date))
    .map((date) => ({ date, minutes: dayHours(ward, nurse, date).leave }))
}

/** The minutes that a whole day of leave draws from the nurse, where it replaces no shift. */
export function leaveDayMinutes(ward: Ward, nurse: Nurse, date: IsoDate): number | undefined {
  const leave = ward.shifts.find((shift) => drawsLeave(shift) && !shift.worked && holdsOn(shift, date))
  if (!leave) return undefined
  const { credit = 'fixed', minutes } = shiftOn(leave, date)
  const { hoursPerWeek, daysPerWeek = USUAL_DAYS_PER_WEEK } = nurseOn(nurse, date)
  return (credit === 'fixed' || hoursPerWeek === undefined ? minutes : (60 * hoursPerWeek) / daysPerWeek) || undefined
}
