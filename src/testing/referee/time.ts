// A day is a number of days since 1970, and an instant a number of minutes since then.
import { Temporal } from 'temporal-polyfill'

export interface Times {
  start: string
  end: string
}

export interface Interval {
  start: number
  end: number
}

const DAY_MS = 86_400_000

/** The function, worked out only once for each argument. */
function remembered<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>()
  return (key) => {
    const value = values.get(key) ?? work(key)
    if (!values.has(key)) values.set(key, value)
    return value
  }
}

export const dayOf = remembered((date: string) => Date.parse(date) / DAY_MS)
export const dateOf = remembered((day: number) => new Date(day * DAY_MS).toISOString().slice(0, 10))
/** From 0 for Monday. 1 January 1970 was a Thursday. */
export const weekdayOf = (day: number): number => (day + 3) % 7
export const minuteOf = remembered((time: string) => 60 * Number(time.slice(0, 2)) + Number(time.slice(3)))
export const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0)

/** Both ends are included. */
export function daysFrom(first: number, last: number): number[] {
  const days: number[] = []
  for (let day = first; day <= last; day++) days.push(day)
  return days
}

/** Days in order, cut wherever one is missing. */
export function runsIn(days: number[]): number[][] {
  const runs: number[][] = []
  for (const [place, day] of days.entries()) {
    if (days[place - 1] !== day - 1) runs.push([])
    runs[runs.length - 1].push(day)
  }
  return runs
}

export function addMonths(day: number, months: number): number {
  return dayOf(Temporal.PlainDate.from(dateOf(day)).add({ months }).toString())
}

/** The minutes of the clock from a day's midnight. An end at or before the start is on the next day. */
export function onTheClock({ start, end }: Times): Interval {
  return { start: minuteOf(start), end: minuteOf(end) + (end <= start ? 1440 : 0) }
}

/** What to add to a reading of a zone's clocks, in minutes since 1970, to get the instant. */
const offsetsIn = remembered((zone: string) =>
  remembered((reading: number) => {
    const shown = Temporal.PlainDateTime.from(new Date(reading * 60_000).toISOString().slice(0, 16))
    return shown.toZonedDateTime(zone).epochMilliseconds / 60_000 - reading
  }),
)

/** When the clocks show so many minutes past a day's midnight. Only near a change is each time looked up. */
export function instant(zone: string, day: number, minute: number): number {
  const [offsetAt, reading] = [offsetsIn(zone), 1440 * day + minute]
  const week = 7 * 1440 * Math.floor(reading / (7 * 1440))
  return reading + offsetAt(offsetAt(week) === offsetAt(week + 7 * 1440) ? week : reading)
}

const clocksIn = remembered((zone: string) =>
  remembered((halfHour: number) => {
    const shown = Temporal.Instant.fromEpochMilliseconds(halfHour * 30 * 60_000).toZonedDateTimeISO(zone)
    return shown.offsetNanoseconds / 60e9
  }),
)

/** What the clocks show at an instant, in minutes since 1970. Only near a change is each half hour looked up. */
export function readingAt(zone: string, minute: number): number {
  const [offsetAt, halfHour] = [clocksIn(zone), Math.floor(minute / 30)]
  const week = 336 * Math.floor(halfHour / 336)
  return minute + offsetAt(offsetAt(week) === offsetAt(week + 336) ? week : halfHour)
}

export function instants(zone: string, day: number, { start, end }: Interval): Interval {
  return { start: instant(zone, day, start), end: instant(zone, day, end) }
}
