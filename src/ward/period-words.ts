import { addDays, type Period } from './calendar'

/** "February 2027" for a calendar month, or else its first and last days. The locale is the system's when absent. */
export function periodWords({ start, end }: Period, locale?: string): string {
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { ...options, year: 'numeric', timeZone: 'UTC' })
  const isMonth = start === `${end.slice(0, 8)}01` && addDays(end, 1).endsWith('-01')
  return isMonth
    ? format({ month: 'long' }).format(new Date(start))
    : format({ day: 'numeric', month: 'short' }).formatRange(new Date(start), new Date(end))
}
