// What the planner does to single holidays. Each function changes the ward, or a draft of it, in place.
import type { IsoDate } from '../calendar'
import type { Holiday, Ward } from '../schema'

/** A date that is a holiday already keeps its name. */
export function addHolidays(ward: Ward, holidays: readonly Holiday[]): void {
  const taken = new Set(ward.holidays.map(({ date }) => date))
  const added = holidays.filter(({ date }) => !taken.has(date))
  if (added.length > 0) ward.holidays = [...ward.holidays, ...added].sort((a, b) => a.date.localeCompare(b.date))
}

/** One that came from the region is remembered as struck out, so that another region does not bring it back. */
export function removeHoliday(ward: Ward, { date, name, fromRegion }: Holiday): void {
  const place = ward.holidays.findIndex((one) => one.date === date && one.name === name)
  if (place >= 0) ward.holidays.splice(place, 1)
  const region = ward.holidayRegion
  if (fromRegion && region) region.struck = [...(region.struck ?? []), { date, name }]
}

export function restoreHoliday(ward: Ward, date: IsoDate): void {
  const region = ward.holidayRegion
  const holiday = region?.struck?.find((one) => one.date === date)
  if (!region || !holiday) return
  region.struck = region.struck?.filter((one) => one.date !== date)
  addHolidays(ward, [{ ...holiday, fromRegion: true }])
}
