/** A calendar date with no time zone, as YYYY-MM-DD. Such strings sort in date order. */
export type IsoDate = string

/** A run of dates, both ends included. */
export interface Period {
  start: IsoDate
  end: IsoDate
}

/** 0 is Monday and 6 is Sunday. */
export type Weekday = number

export const WEEK = 7
export const SUNDAY: Weekday = 6
export const WEEKDAY_NAMES = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'] as const

const DAY_MS = 86_400_000

export function isIsoDate(text: string): boolean {
  // A day past the end of its month rolls over into the next.
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).getUTCDate() === dayOfMonth(text)
}

export function addDays(date: IsoDate, days: number): IsoDate {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10)
}

/** Above 0 when `to` is the later. */
export function daysBetween(from: IsoDate, to: IsoDate): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS)
}

export function weekdayOf(date: IsoDate): Weekday {
  return (new Date(date).getUTCDay() + 6) % WEEK
}

export function dayOfMonth(date: IsoDate): number {
  return Number(date.slice(8))
}

export function lengthOf(period: Period): number {
  return daysBetween(period.start, period.end) + 1
}

export function datesOf(period: Period): IsoDate[] {
  const dates: IsoDate[] = []
  for (let [date, left] = [period.start, lengthOf(period)]; left > 0; left--) {
    dates.push(date)
    // Within a month the day is counted on, which is many times quicker than going through a `Date`.
    const day = dayOfMonth(date)
    date = day < 28 ? date.slice(0, 8) + String(day + 1).padStart(2, '0') : addDays(date, 1)
  }
  return dates
}

export function isWithin(period: Period, date: IsoDate): boolean {
  return date >= period.start && date <= period.end
}

/** The remainder that is never negative, for weekdays and times before day 0. */
export function modulo(n: number, by: number): number {
  return ((n % by) + by) % by
}

/** The whole numbers from `first` to `last`, both included. */
export function daysFrom(first: number, last: number): number[] {
  const days: number[] = []
  for (let day = first; day <= last; day++) days.push(day)
  return days
}
