// These functions weigh much less in the first load than the polyfill's classes.
import * as Instant from 'temporal-polyfill/fns/Instant'
import * as PlainDate from 'temporal-polyfill/fns/PlainDate'
import * as PlainDateTime from 'temporal-polyfill/fns/PlainDateTime'
import * as Zoned from 'temporal-polyfill/fns/ZonedDateTime'
import { modulo, type IsoDate } from './calendar'

/** A time on the wall clock, as HH:MM. */
export type ClockTime = string

export interface Times {
  start: ClockTime
  /** At or before `start`, it is on the next day. */
  end: ClockTime
}

export const DAY_MINUTES = 1440

/** No change of the clocks moves the time by more minutes. */
export const LARGEST_CHANGE = 120

export function minutesOf(time: ClockTime): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3))
}

export function clockTime(minutes: number): ClockTime {
  const inDay = modulo(minutes, DAY_MINUTES)
  return [Math.floor(inDay / 60), inDay % 60].map((part) => String(part).padStart(2, '0')).join(':')
}

/** The start and the end in wall-clock minutes from the midnight before the start. */
export function wallMinutes(times: Times): { start: number; end: number } {
  const start = minutesOf(times.start)
  const end = minutesOf(times.end)
  return { start, end: end > start ? end : end + DAY_MINUTES }
}

export function isTimeZone(name: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone: name }))
  } catch {
    return false
  }
}

/** The date that it is in `timeZone` at a time in milliseconds since 1970. */
export function todayIn(timeZone: string, now = Date.now()): IsoDate {
  return dateOf(Instant.toZonedDateTimeISO(Instant.fromEpochMilliseconds(now), timeZone))
}

/** Minutes since 1970 at which the wall clock of `timeZone` shows `minutes` past the midnight that begins `date`. */
export function instantOf(timeZone: string, date: IsoDate, minutes: number): number {
  const onTheClock = Date.parse(date) / 60_000 + minutes
  const offset = steadyOffset(timeZone, Math.floor(onTheClock / (STEADY_DAYS * DAY_MINUTES)))
  return onTheClock - (offset ?? offsetAt(timeZone, onTheClock))
}

/** Asking the time zone is slow, and ten years of a ward ask a million times. Zones never change, so this never expires. */
const STEADY_DAYS = 14
const offsets = new Map<string, Map<number, number | undefined>>()

/** The zone's offset all through one of the blocks of days since 1970; undefined if the clocks change in it. */
function steadyOffset(timeZone: string, block: number): number | undefined {
  const known = offsets.get(timeZone) ?? new Map<number, number | undefined>()
  if (!known.has(block)) {
    // A margin takes in the hour that is skipped or repeated at its edge.
    const margins = [
      block * STEADY_DAYS * DAY_MINUTES - LARGEST_CHANGE,
      (block + 1) * STEADY_DAYS * DAY_MINUTES + LARGEST_CHANGE,
    ]
    const [first, last] = margins.map((onTheClock) => offsetAt(timeZone, onTheClock))
    offsets.set(timeZone, known.set(block, first === last ? first : undefined))
  }
  return known.get(block)
}

/** For a time on the wall clock, in minutes since that showed 1970. */
function offsetAt(timeZone: string, onTheClock: number): number {
  const at = new Date(onTheClock * 60_000)
  const [year, month, day] = [at.getUTCFullYear(), at.getUTCMonth() + 1, at.getUTCDate()]
  const plain = PlainDateTime.create(year, month, day, at.getUTCHours(), at.getUTCMinutes())
  return onTheClock - PlainDateTime.toZonedDateTime(plain, timeZone).epochMilliseconds / 60_000
}

/** The dates from `from` to `to` on which the clocks of `timeZone` change. */
export function clockChanges(timeZone: string, from: IsoDate, to: IsoDate): IsoDate[] {
  const changes: IsoDate[] = []
  const dayBefore = Instant.fromEpochMilliseconds(instantOf(timeZone, from, -DAY_MINUTES) * 60_000)
  let change = Zoned.getTimeZoneTransition(Instant.toZonedDateTimeISO(dayBefore, timeZone), 'next')
  for (; change && dateOf(change) <= to; change = Zoned.getTimeZoneTransition(change, 'next')) {
    if (dateOf(change) >= from) changes.push(dateOf(change))
  }
  return changes
}

function dateOf(moment: ReturnType<typeof Zoned.create>): IsoDate {
  return PlainDate.toString(Zoned.toPlainDate(moment))
}
