// What a nurse's day is worth in minutes: what the contract asks of it, and what an absence on it is credited.
import { sum } from './arithmetic'
import { WEEK, addDays, daysFrom, modulo, weekdayOf, type IsoDate } from './calendar'
import { cellAt, isOnStaff } from './cells'
import { isHoliday } from './cover'
import { findShift } from './days'
import { paidMinutes, usualMinutes } from './duties'
import { nurseOn, shiftOn } from './on-date'
import type { Cell, Nurse, Shift, Ward } from './schema'

export const USUAL_DAYS_PER_WEEK = 5
const WORKING_DAYS = 5

/** Undefined on a day without contract hours, or off the staff. The contract is that of `termsDate`. */
export function dueMinutes(ward: Ward, nurse: Nurse, date: IsoDate, termsDate = date): number | undefined {
  const { hoursPerWeek } = nurseOn(nurse, termsDate)
  if (hoursPerWeek === undefined || !isOnStaff(nurse, date)) return undefined
  return (60 * hoursPerWeek) / daysSharingWeek(ward, date)
}

/** What the weekly hours are divided by, to give those due on the date. Infinity where none are. */
export function daysSharingWeek(ward: Ward, date: IsoDate): number {
  if (ward.hoursDue !== 'working-days') return WEEK
  return weekdayOf(date) < WORKING_DAYS && !isHoliday(ward, date) ? WORKING_DAYS : Infinity
}

/** By first weekday and date. Making a date is slow, and each absence reads its week. The calendar never changes. */
const weeks = daysFrom(0, WEEK - 1).map(() => new Map<IsoDate, readonly IsoDate[]>())

function weekOf({ weekStart }: Ward, date: IsoDate): readonly IsoDate[] {
  const known = weeks[weekStart].get(date)
  if (known) return known
  const first = -modulo(weekdayOf(date) - weekStart, WEEK)
  const week = daysFrom(first, first + WEEK - 1).map((days) => addDays(date, days))
  for (const day of week) weeks[weekStart].set(day, week)
  return week
}

/** The dates of its calendar week that come before it. */
export function earlierInWeek(ward: Ward, date: IsoDate): IsoDate[] {
  return weekOf(ward, date).filter((day) => day < date)
}

/** Whether it is, on any date, an absence that is not worth a fixed time. */
export function isEverCredited({ kind, changes = [], ...own }: Shift): boolean {
  return kind === 'absence' && [own, ...changes].some(({ credit = 'fixed' }) => credit !== 'fixed')
}

/** Whether the cell holds an absence that is worth a day of the contract. */
export function isContractDay(ward: Ward, nurse: Nurse, date: IsoDate, { code, insteadOf }: Cell): boolean {
  const shift = findShift(ward.shifts, code)
  if (shift?.kind !== 'absence' || !isOnStaff(nurse, date)) return false
  const { credit = 'fixed' } = shiftOn(shift, date)
  if (credit === 'fixed' || nurseOn(nurse, date).hoursPerWeek === undefined) return false
  if (credit === 'contract' || insteadOf === undefined) return true
  // Sickness in place of leave is worth what the leave was.
  const replaced = findShift(ward.shifts, insteadOf)
  return replaced?.kind === 'absence' && (shiftOn(replaced, date).credit ?? 'fixed') !== 'fixed'
}

/**
 * The paid minutes of a cell, worked or credited, in whole minutes. `cellOn` reads the cell and the earlier ones of its
 * week, for another roster than the ward's own.
 */
export function minutesOn(
  ward: Ward,
  nurse: Nurse,
  date: IsoDate,
  cellOn = (day: IsoDate): Cell => cellAt(ward, nurse.id, day),
): number {
  const cell = cellOn(date)
  const shift = findShift(ward.shifts, cell.code)
  if (!shift) return 0
  if (shift.worked && cell.times) return paidMinutes(ward, shift, date, cell.times)
  if (isContractDay(ward, nurse, date, cell)) {
    const earlier = earlierInWeek(ward, date).filter((day) => isContractDay(ward, nurse, day, cellOn(day)))
    const used = earlier.reduce((all, day) => all + contractDay(ward, nurse, day, all), 0)
    return contractDay(ward, nurse, date, used)
  }
  const { credit = 'fixed' } = shiftOn(shift, date)
  const replaced = findShift(ward.shifts, cell.insteadOf)
  if (shift.kind === 'absence' && cell.insteadOf !== undefined) {
    if (credit === 'rostered') return paidMinutes(ward, replaced, date)
    // In place of a day off it is worth nothing, nor in place of a second cell that has no hours.
    if (!replaced || shiftOn(replaced, date).minutes === 0) return 0
  }
  return shift.worked ? paidMinutes(ward, shift, date) : usualMinutes(ward, shift, date)
}

/** The part of a cell's minutes that is work. Leave that counts as a day worked is a half day, whose other half is worked. */
export function workedShare({ kind, worked, reason }: Shift): number {
  if (kind === 'shift') return 1
  return worked && reason === 'leave' ? 0.5 : 0
}

/**
 * A week's such days are together worth at most its hours due, of which `used` are gone. Later days of the week count
 * by this day's contract, even after the nurse leaves, so that a change from a date leaves the days before it as they were.
 */
function contractDay(ward: Ward, nurse: Nurse, date: IsoDate, used: number): number {
  const { hoursPerWeek = 0, daysPerWeek = USUAL_DAYS_PER_WEEK } = nurseOn(nurse, date)
  const staying = { ...nurse, leaves: undefined }
  const due = sum(weekOf(ward, date).map((day) => dueMinutes(ward, staying, day, day < date ? day : date) ?? 0))
  return Math.max(0, Math.min(Math.round((60 * hoursPerWeek) / daysPerWeek), Math.round(due) - used))
}
