// Countries, their regions and their public holidays, from date-holidays. It is large, so load it on demand.
import Holidays, { type HolidaysTypes } from 'date-holidays'
import { addDays, daysFrom, type IsoDate } from '../calendar'
import type { Holiday, HolidayRegion } from '../schema'
import { yearOf } from './years'

export type Place = Pick<HolidayRegion, 'country' | 'state' | 'area'>

const HOUR_MS = 3_600_000
/** A holiday of the Jewish or Islamic calendar ends at this hour of its last day. */
const EVENING = 18

/** The codes and names of the countries, of a country's states, or of a state's areas. */
export function placesIn({ country, state }: Partial<Place>, language: string): [string, string][] {
  const all = new Holidays()
  // Their types do not say that they give nothing for a place with no parts.
  const names: Record<string, string> | undefined = !country
    ? all.getCountries('en')
    : state
      ? all.getRegions(country, state, language)
      : all.getStates(country, language)
  const countries = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' })
  return Object.entries(names ?? {})
    .map(([code, name]): [string, string] => [code, country ? name : (countries.of(code) ?? name)])
    .sort(([, a], [, b]) => a.localeCompare(b, language))
}

/** From the country down, or undefined if the data lacks one of them. */
export function namesOf({ country, state, area }: Place, language: string): string[] | undefined {
  const nameIn = (whole: Partial<Place>, code?: string): (string | undefined)[] =>
    code ? [new Map(placesIn(whole, language)).get(code)] : []
  const names = [...nameIn({}, country), ...nameIn({ country }, state), ...nameIn({ country, state }, area)]
  return names.every((name) => name !== undefined) ? names : undefined
}

/** One for each date, in order. Names fall back on English, and then on the country's language. */
export function publicHolidays({ country, state, area }: Place, year: number, language: string): Holiday[] {
  // In UTC every day has 24 hours.
  const calendar = new Holidays({ country, state, region: area }, { timezone: 'UTC', languages: [language, 'en'] })
  const names = new Map<IsoDate, Set<string>>()
  // One of several days may have begun in the year before.
  for (const holiday of [year - 1, year].flatMap((one) => calendar.getHolidays(one))) {
    if (holiday.type !== 'public') continue
    for (const date of wholeDaysOf(holiday)) names.set(date, (names.get(date) ?? new Set<string>()).add(holiday.name))
  }
  return [...names]
    .filter(([date]) => yearOf(date) === year)
    .map(([date, all]) => ({ date, name: [...all].join(' / ') }))
    .sort((a, b) => a.date.localeCompare(b.date))
}

/** A ward's holiday is a whole day, so an eve or an afternoon is none. */
function wholeDaysOf({ start, end }: HolidaysTypes.Holiday): IsoDate[] {
  const first = Math.ceil(start.getTime() / HOUR_MS / 24)
  const last = Math.floor((end.getTime() / HOUR_MS - EVENING) / 24)
  return daysFrom(first, last).map((day) => addDays('1970-01-01', day))
}
