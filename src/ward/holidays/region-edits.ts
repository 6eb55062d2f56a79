// Writes a region's holidays into the ward, so that nothing which reads a ward needs the data. All change it in place.
import { plainOf } from '../all-cells'
import type { IsoDate } from '../calendar'
import type { Ward } from '../schema'
import { namesOf, publicHolidays, type Place } from './data'
import { addHolidays } from './edits'
import { missingYears, yearOf } from './years'

/** A ward file may name any place. */
export function isKnown(place: Place): boolean {
  return namesOf(place, 'en') !== undefined
}

/** A year is filled once, so neither newer data nor another computer changes it. */
export function fillYears(ward: Ward, also?: readonly number[]): void {
  const [region, years] = [ward.holidayRegion, missingYears(ward, also)]
  if (!region || years.length === 0) return
  const { language, from = '' } = region
  const struck = new Set(region.struck?.map(({ date }) => date))
  const holidays = years
    .flatMap((year) => publicHolidays(region, year, language))
    .filter(({ date }) => date >= from && !struck.has(date))
    .map((holiday) => ({ ...holiday, fromRegion: true as const }))
  addHolidays(ward, holidays)
  region.years = [...region.years, ...years].sort((a, b) => a - b)
}

/** Replaces the last region's holidays from a date on, or all of them. Those that were typed or struck out stay so. */
export function setHolidayRegion(ward: Ward, place: Place | undefined, language: string, from?: IsoDate): void {
  const before = plainOf(ward)
  const { years = [], struck } = before.holidayRegion ?? {}
  ward.holidays = before.holidays.filter(({ date, fromRegion }) => !fromRegion || date < (from ?? ''))
  delete ward.holidayRegion
  const name = place && namesOf(place, language)?.join(', ')
  if (!place || !name) return
  const { country, state, area } = place
  ward.holidayRegion = {
    country,
    ...(state && { state }),
    ...(area && { area }),
    name,
    language,
    ...(from && { from }),
    years: [],
    ...(struck && { struck }),
  }
  fillYears(ward, [...years, ...yearsWithCells(before)])
}

function yearsWithCells({ cells }: Ward): Set<number> {
  const years = new Set<number>()
  for (const row of Object.values(cells)) for (const date in row) years.add(yearOf(date))
  return years
}
