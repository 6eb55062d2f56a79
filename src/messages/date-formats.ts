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

export function formatDays(from: string, to: string, locale?: string): string {
  const weekday = from === to ? 'short' : undefined
  return dateFormat({ weekday, day: 'numeric', month: 'short' }, locale).formatRange(new Date(from), new Date(to))
}

export function formatPeriod(from: string, to: string, locale?: string): string {
  const [first, last] = [new Date(from), new Date(to)]
  const lastOfMonth = Date.UTC(first.getUTCFullYear(), first.getUTCMonth() + 1, 0)
  return first.getUTCDate() === 1 && last.getTime() === lastOfMonth
    ? dateFormat({ month: 'long', year: 'numeric' }, locale).format(first)
    : dateFormat({ day: 'numeric', month: 'short', year: 'numeric' }, locale).formatRange(first, last)
}

export function formatLongDates(from: string, to: string, locale?: string): string {
  return dateFormat({ dateStyle: 'long' }, locale).formatRange(new Date(from), new Date(to))
}

export function formatMoment(time: number, timeZone?: string, locale?: string): string {
  return dateFormat({ dateStyle: 'medium', timeStyle: 'short', timeZone }, locale).format(time)
}
