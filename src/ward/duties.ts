// A day's value as a duty: when it starts and ends, and what it pays. A night of two cells is one duty, of its first cell.
import type { IsoDate } from './calendar'
import { DAY_MINUTES, instantOf, minutesOf, wallMinutes, type Times } from './clock'
import { findShift, isTail } from './days'
import { shiftOn } from './on-date'
import type { Shift, Ward } from './schema'

/** In minutes: on the wall clock from the midnight that begins its day, or for real instants since 1970. */
export interface Interval {
  readonly start: number
  readonly end: number
}

/** A start that is this near to the planned one across midnight, in minutes, is taken to be on that side of it. */
const FURTHEST_START = 360

/** Real times last more than a day only where that makes them at most this much longer than planned, in minutes. */
const LONGEST_OVERRUN = 180

/** What work without times is taken as. */
const USUAL_TIMES = {
  day: wallMinutes({ start: '09:00', end: '17:00' }),
  night: wallMinutes({ start: '22:00', end: '06:00' }),
}

/**
 * The times that a shift or an absence has on a date. It ends on its second day at the latest. Here and below, the date
 * is the open period's first unless one is given.
 */
export function wallTimesOf(
  { shifts, period }: Ward,
  shift: Shift | undefined,
  date = period.start,
): Interval | undefined {
  const times = shift && !isTail(shifts, shift.code) && shiftOn(shift, date).times
  return times ? withSecondCell(shifts, shift, wallMinutes(times), date) : undefined
}

function withSecondCell(shifts: readonly Shift[], shift: Shift, { start, end }: Interval, date: IsoDate): Interval {
  const second = findShift(shifts, shift.tail)
  const tail = second && shiftOn(second, date).times
  return { start, end: tail ? Math.max(end, DAY_MINUTES + (minutesOf(tail.end) || DAY_MINUTES)) : end }
}

/** When the nurse is on the ward, which on a study day is never. */
export function wardTimesOf(ward: Ward, shift: Shift | undefined, date?: IsoDate): Interval | undefined {
  return shift?.kind === 'shift' ? wallTimesOf(ward, shift, date) : undefined
}

/** The times between which there is no rest. A benchmark's shift without times has none, as its format says. */
export function restTimesOf(ward: Ward, shift: Shift | undefined, date = ward.period.start): Interval | undefined {
  if (!shift?.worked || isTail(ward.shifts, shift.code)) return undefined
  const own = wallTimesOf(ward, shift, date)
  return own || ward.benchmark
    ? own
    : withSecondCell(ward.shifts, shift, USUAL_TIMES[shift.night ? 'night' : 'day'], date)
}

/** The same as real instants, for the duty that starts on a date. `really` are a cell's own times. */
export function dutyOn(ward: Ward, shift: Shift | undefined, date: IsoDate, really?: Times): Interval | undefined {
  const planned = restTimesOf(ward, shift, date)
  const wall = planned && really ? nearest(wallMinutes(really), planned) : planned
  return wall && { start: instantOf(ward.timeZone, date, wall.start), end: instantOf(ward.timeZone, date, wall.end) }
}

/**
 * A night from 23:00 that really began at 00:15 began on the next day, and one from 00:00 that began at 23:45 on the day
 * before. A duty of 24 hours from 08:00 that really ended at 08:30 ended on the next day.
 */
function nearest({ start, end }: Interval, planned: Interval): Interval {
  const early = planned.start - start
  const isAcrossMidnight = Math.abs(early) > DAY_MINUTES - FURTHEST_START
  const moved = isAcrossMidnight ? Math.sign(early) * DAY_MINUTES : 0
  const isOverADay = end - start + DAY_MINUTES <= planned.end - planned.start + LONGEST_OVERRUN
  return { start: start + moved, end: end + moved + (isOverADay ? DAY_MINUTES : 0) }
}

/** With those of its second cell, on a day when the clocks do not change. */
export function usualMinutes({ shifts, period }: Ward, shift: Shift | undefined, date = period.start): number {
  if (!shift || isTail(shifts, shift.code)) return 0
  const tail = findShift(shifts, shift.tail)
  return shiftOn(shift, date).minutes + (tail ? shiftOn(tail, date).minutes : 0)
}

/** With what a change of the clocks adds or takes away. With a cell's own times, the shift's unpaid break is kept. */
export function paidMinutes(ward: Ward, shift: Shift | undefined, date: IsoDate, really?: Times): number {
  const [usual, wall] = [usualMinutes(ward, shift, date), wallTimesOf(ward, shift, date)]
  const real = (really ?? (wall && usual > 0)) && dutyOn(ward, shift, date, really)
  if (!real) return usual
  return Math.max(0, real.end - real.start - (wall ? wall.end - wall.start - usual : 0))
}

export function daysOffBegin(ward: Ward): NonNullable<Ward['daysOffBegin']> {
  return ward.daysOffBegin ?? (ward.benchmark ? 'night-end' : 'midnight')
}

/** Whether the day after it cannot be free. */
export function runsIntoNextDay(ward: Ward, shift: Shift | undefined, date?: IsoDate): boolean {
  if (findShift(ward.shifts, shift?.tail)?.worked) return true
  return daysOffBegin(ward) === 'midnight' && (restTimesOf(ward, shift, date)?.end ?? 0) > DAY_MINUTES
}
