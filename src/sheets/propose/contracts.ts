// The contract sizes that a sheet's hours suggest.
import { largest, mean, sum } from '../../ward/arithmetic'
import { WEEK, weekdayOf } from '../../ward/calendar'
import { LEAVE, findShift, takesIn } from '../../ward/days'
import { offeredShifts } from '../../ward/letters'
import { LIMITS, type Ward } from '../../ward/schema'
import type { CodeGrid, CodeRow } from './code-grid'

const STEP = 4
/** Full weeks that are no multiple of the step. Only many nurses' hours, from stated times, can tell them. */
const OTHER_SIZES = [35, 37.5]
export const WORKING_DAYS = 5

/** Hours a week for each nurse. One who was hardly there gets the ward's commonest size. */
export function contractsOf(ward: Ward, grid: CodeGrid): (number | undefined)[] {
  const hours = grid.rows.map((row) => weeklyHours(ward, grid, row))
  const known = hours.filter((one) => one !== undefined)
  if (known.length === 0) return hours
  // A shift more or less in the month says nothing about a contract.
  const shiftHours = largest(ward.shifts.map(({ worked, minutes }) => (worked ? minutes / 60 : 0)))
  const slack = Math.min(STEP, (shiftHours * WEEK) / grid.dates.length) + 0.01
  const near = (centre: number): number[] => known.filter((one) => Math.abs(one - centre) <= slack)
  const crowd = known.map(near).reduce((best, one) => (one.length > best.length ? one : best))
  const centre = mean(crowd)
  const isExact = crowd.length >= 5 && offeredShifts(ward).every(({ kind, times }) => kind === 'absence' || times)
  const [usual] = [stepped(centre), ...(isExact ? OTHER_SIZES : [])].sort(
    (a, b) => distance(a, centre) - distance(b, centre),
  )
  // A part of the month begins or ends with work, and so tells the hours only to within two shifts.
  const days = grid.rows.map((row) => row.filter((code) => code !== undefined).length)
  const isUsual = (one: number, at: number): boolean =>
    crowd.includes(one) || (days[at] < largest(days) && Math.abs(one - centre) <= (2 * shiftHours * WEEK) / days[at])
  return hours.map((one, at) => (one === undefined || isUsual(one, at) ? usual : stepped(one)))
}

/** A round size is the likelier of two that are about as near. */
function distance(size: number, hours: number): number {
  return Math.abs(size - hours) - (size % STEP === 0 ? 0.75 : 0)
}

function stepped(hours: number): number {
  return Math.min(LIMITS.hoursPerWeek, Math.max(STEP, Math.round(hours / STEP) * STEP))
}

function weeklyHours({ shifts }: Ward, { dates }: CodeGrid, row: CodeRow): number | undefined {
  const days = row.map((code) => findShift(shifts, code))
  const leave = dates.filter((_, day) => takesIn([LEAVE], days[day]))
  // Where leave is written on weekdays only, five days of it stand for a week away.
  const away = leave.some((date) => weekdayOf(date) >= WORKING_DAYS)
    ? leave.length
    : (leave.length * WEEK) / WORKING_DAYS
  const present = row.filter((code) => code !== undefined).length - away
  const minutes = sum(days.map((shift) => (shift?.worked ? shift.minutes : 0)))
  return present >= WEEK && minutes > 0 ? (minutes / 60 / present) * WEEK : undefined
}
