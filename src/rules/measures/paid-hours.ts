// A nurse's hours, for the rules and for the totals beside her row alike.
import type { Window } from '../../problem/limits'
import { WEEK } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { findShift } from '../../ward/days'
import { REACH_DAYS, datesInReach } from '../../ward/reach'
import type { Cell, Ward } from '../../ward/schema'
import type { Frame, Member } from '../frame'
import { eachDay } from '../windows'

interface UnpaidDay {
  readonly day: number
  readonly code?: string
}

/** A member belongs to one frame, whose ward never changes. */
const unpaidByMember = new WeakMap<Member, readonly UnpaidDay[]>()

/** An absence in place of a day off is worth no hours, nor is one in place of a second cell that has none. */
export function isUnpaid({ shifts }: Ward, { insteadOf }: Cell): boolean {
  return insteadOf !== undefined && !findShift(shifts, insteadOf)?.minutes
}

/** Paid minutes from `first` to `last`. Given the nurse, it leaves out the absences that are unpaid. */
export function minuteWindows(frame: Frame, first: number, last: number, member?: Member): Window[] {
  const { ward } = frame
  const unpaid = member ? unpaidDays(frame, member).filter(({ day }) => day >= first && day <= last) : []
  const apart = ward.shifts.filter(({ code, minutes }) => minutes > 0 && unpaid.some((one) => one.code === code))
  const shifts = ward.shifts.filter((shift) => shift.minutes > 0 && !apart.includes(shift))
  const usual = [...new Set(shifts.map((shift) => shift.minutes))].map((minutes) => {
    const codes = shifts.filter((shift) => shift.minutes === minutes).map((shift) => shift.code)
    return eachDay(first, last, frame.set(codes), minutes)
  })
  const between = apart.flatMap(({ code, minutes }) => {
    const gaps = [first - 1, ...unpaid.filter((one) => one.code === code).map(({ day }) => day), last + 1]
    return gaps.slice(1).map((gap, at) => eachDay(gaps[at] + 1, gap - 1, frame.set([code]), minutes))
  })
  return [...usual, ...between.filter((window) => window.first <= window.last)]
}

/** In date order, within reach of the period. */
function unpaidDays(frame: Frame, member: Member): readonly UnpaidDay[] {
  const { ward } = frame
  const days =
    unpaidByMember.get(member) ??
    datesInReach(ward.period).flatMap((date, at) => {
      const cell = cellAt(ward, member.nurse.id, date)
      return isUnpaid(ward, cell) ? { day: at - REACH_DAYS, code: cell.code } : []
    })
  unpaidByMember.set(member, days)
  return days
}

export function longestShiftHours(frame: Frame): number {
  return Math.max(0, ...frame.ward.shifts.map((shift) => shift.minutes)) / 60
}

/** Her contract's hours for the days of the period on which she is on the staff. */
export function contractHours({ nurse, first, last }: Member): number | undefined {
  return nurse.hoursPerWeek === undefined ? undefined : (nurse.hoursPerWeek * Math.max(0, last - first + 1)) / WEEK
}
