// A day's value as a duty: when it starts and ends, and what it pays. A night of two cells is one duty, of its first cell.
import type { IsoDate } from './calendar'
import { DAY_MINUTES, instantOf, minutesOf, wallMinutes } from './clock'
import { findShift, isTail } from './days'
import type { Shift, Ward } from './schema'

/** In minutes: on the wall clock from the midnight that begins its day, or for real instants since 1970. */
export interface Interval {
  readonly start: number
  readonly end: number
}

/** What work without times is taken as. */
const USUAL_TIMES = {
  day: wallMinutes({ start: '09:00', end: '17:00' }),
  night: wallMinutes({ start: '22:00', end: '06:00' }),
}

/** The times that a shift or an absence was given. It ends on its second day at the latest. */
export function wallTimesOf({ shifts }: Ward, shift: Shift | undefined): Interval | undefined {
  if (!shift?.times || isTail(shifts, shift.code)) return undefined
  const { start, end } = wallMinutes(shift.times)
  const tail = findShift(shifts, shift.tail)?.times
  return { start, end: tail ? Math.max(end, DAY_MINUTES + (minutesOf(tail.end) || DAY_MINUTES)) : end }
}

/** When the nurse is on the ward, which on a study day is never. */
export function wardTimesOf(ward: Ward, shift: Shift | undefined): Interval | undefined {
  return shift?.kind === 'shift' ? wallTimesOf(ward, shift) : undefined
}

/** The times between which there is no rest. A benchmark's shift without times has none, as its format says. */
export function restTimesOf(ward: Ward, shift: Shift | undefined): Interval | undefined {
  if (!shift?.worked || isTail(ward.shifts, shift.code)) return undefined
  return wallTimesOf(ward, shift) ?? (ward.benchmark ? undefined : USUAL_TIMES[shift.night ? 'night' : 'day'])
}

/** The same as real instants, for the duty that starts on a date. */
export function dutyOn(ward: Ward, shift: Shift | undefined, date: IsoDate): Interval | undefined {
  const wall = restTimesOf(ward, shift)
  return wall && { start: instantOf(ward.timeZone, date, wall.start), end: instantOf(ward.timeZone, date, wall.end) }
}

/** With those of its second cell. On a date, with what a change of the clocks adds or takes away. */
export function paidMinutes(ward: Ward, shift: Shift | undefined, date?: IsoDate): number {
  if (!shift || isTail(ward.shifts, shift.code)) return 0
  const usual = shift.minutes + (findShift(ward.shifts, shift.tail)?.minutes ?? 0)
  const wall = wallTimesOf(ward, shift)
  const real = date && wall && usual > 0 && dutyOn(ward, shift, date)
  return real ? Math.max(0, usual + real.end - real.start - (wall.end - wall.start)) : usual
}

export function daysOffBegin(ward: Ward): NonNullable<Ward['daysOffBegin']> {
  return ward.daysOffBegin ?? (ward.benchmark ? 'night-end' : 'midnight')
}

/** Whether the day after it cannot be free. */
export function runsIntoNextDay(ward: Ward, shift: Shift | undefined): boolean {
  if (findShift(ward.shifts, shift?.tail)?.worked) return true
  return daysOffBegin(ward) === 'midnight' && (restTimesOf(ward, shift)?.end ?? 0) > DAY_MINUTES
}
