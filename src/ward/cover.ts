import { weekdayOf, type IsoDate } from './calendar'
import { holdsOn } from './on-date'
import type { CoverLine, CoverWeights, Need, Ward } from './schema'

/** The least and the most are musts; each head off the preferred number costs 10. */
export const USUAL_COVER_WEIGHTS: CoverWeights = { under: 'must', over: 'must', underPreferred: 10, overPreferred: 10 }

export function isHoliday(ward: Ward, date: IsoDate): boolean {
  return ward.holidays.some((holiday) => holiday.date === date)
}

export function needOn(ward: Ward, line: CoverLine, date: IsoDate): Need {
  if (!holdsOn(line, date)) return {}
  const onHoliday = line.holidays && isHoliday(ward, date) ? line.holidays : undefined
  return line.dates?.[date] ?? onHoliday ?? line.weekdays[weekdayOf(date)]
}
