import { weekdayOf, type IsoDate } from './calendar'
import { holdsOn } from './on-date'
import type { CoverLine, CoverWeights, Need, Ward } from './schema'

/** The least and the most are musts; each head off the preferred number costs 10. */
export const USUAL_COVER_WEIGHTS: CoverWeights = { under: 'must', over: 'must', underPreferred: 10, overPreferred: 10 }

/** An account of ten years asks about each day of each nurse. */
const holidayDates = new WeakMap<Ward['holidays'], ReadonlySet<IsoDate>>()

export function isHoliday(ward: Ward, date: IsoDate): boolean {
  const { holidays } = ward
  if (!Object.isFrozen(holidays)) return holidays.some((holiday) => holiday.date === date)
  const dates = holidayDates.get(holidays) ?? new Set(holidays.map((holiday) => holiday.date))
  holidayDates.set(holidays, dates)
  return dates.has(date)
}

export function needOn(ward: Ward, line: CoverLine, date: IsoDate): Need {
  if (!holdsOn(line, date)) return {}
  const onHoliday = line.holidays && isHoliday(ward, date) ? line.holidays : undefined
  return line.dates?.[date] ?? onHoliday ?? line.weekdays[weekdayOf(date)]
}
