// Dates for headings, in the browser's locale.
import { dateFormat } from '../messages/date-formats'
import type { IsoDate, Period } from '../ward/calendar'

const shortMonth = dateFormat({ month: 'short' })
const weekday = dateFormat({ weekday: 'narrow' })
const longDay = dateFormat({ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' })
const longMonth = dateFormat({ month: 'long' })
const shortMonthAndYear = dateFormat({ month: 'short', year: 'numeric' })

export const MONTH_NAMES = Array.from({ length: 12 }, (_, index) => longMonth.format(Date.UTC(2000, index)))

/** Its first and last days, with their weekdays. */
export function firstToLastWords({ start, end }: Period): string {
  return longDay.formatRange(new Date(start), new Date(end))
}

/** With its weekday and its year. */
export function fullDateWords(date: IsoDate): string {
  return longDay.format(new Date(date))
}

export function weekdayLetter(date: IsoDate): string {
  return weekday.format(new Date(date))
}

export function monthWords(date: IsoDate): string {
  return shortMonthAndYear.format(new Date(date))
}

export function monthLetters(date: IsoDate): string {
  return shortMonth.format(new Date(date))
}
