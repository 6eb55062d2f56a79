import { addDays, type Period } from './calendar'

const formats = new Map<string, Intl.DateTimeFormat>()

/** A locale gives the language and the order. Months and digits stay those of the grid, whatever its own are. */
const AS_IN_THE_GRID = { calendar: 'gregory', numberingSystem: 'latn' } as const

/** For plain dates, unless the options name a time zone. A format is slow to make, so each is made once. */
export function dateFormat(options: Intl.DateTimeFormatOptions, locale?: string): Intl.DateTimeFormat {
  const key = JSON.stringify([locale, options])
  const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...AS_IN_THE_GRID, ...options })
  formats.set(key, format)
  return format
}

/** "February 2027" for a calendar month, or else its first and last days. The locale is the system's when absent. */
export function periodWords({ start, end }: Period, locale?: string): string {
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    dateFormat({ ...options, year: 'numeric' }, locale)
  const isMonth = start === `${end.slice(0, 8)}01` && addDays(end, 1).endsWith('-01')
  return isMonth
    ? format({ month: 'long' }).format(new Date(start))
    : format({ day: 'numeric', month: 'short' }).formatRange(new Date(start), new Date(end))
}

/** For a time in milliseconds since 1970, by the clocks of `timeZone` or else by this computer's. */
export function momentWords(time: number, timeZone?: string, locale?: string): string {
  return dateFormat({ dateStyle: 'medium', timeStyle: 'short', timeZone }, locale).format(time)
}
