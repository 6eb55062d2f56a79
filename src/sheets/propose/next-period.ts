import { WEEK, addDays, dayOfMonth, lengthOf, weekdayOf, type IsoDate, type Period } from '../../ward/calendar'
import { LAST_COMMON_DAY, monthFrom, type Cut } from '../../ward/periods'

/** The days on which wards begin their months. From any other, four whole weeks are likelier than a February. */
const USUAL_FIRST_DAYS = [1, 11, 16, 21, 26]

/** The period after a sheet's own. A month may come with a few days of the months beside it. */
export function periodAfter(sheet: Period): Cut {
  const days = lengthOf(sheet)
  const after = addDays(sheet.end, 1)
  const month = (start: IsoDate): Cut => ({ period: monthFrom(start), monthly: true })
  const isWeeks = days % WEEK === 0
  const isUsualStart = USUAL_FIRST_DAYS.includes(dayOfMonth(after))
  const isWholeMonths = dayOfMonth(sheet.start) === dayOfMonth(after) && dayOfMonth(after) <= LAST_COMMON_DAY
  if (isWholeMonths && (isUsualStart || !isWeeks)) return month(after)

  // Whole weeks from a Sunday or a Monday are planned as weeks, unless they end just as a month does.
  const isByWeeks = isWeeks && [0, 6].includes(weekdayOf(sheet.start))
  const first = `${after.slice(0, 8)}01`
  const holdsMonthBefore = (start: IsoDate): boolean => {
    const before = addDays(sheet.start, WEEK)
    return monthFrom(sheet.start).end < start && monthFrom(before).end >= addDays(start, -1)
  }
  if (first === after && holdsMonthBefore(first)) return month(first)
  if (!isByWeeks && dayOfMonth(after) <= WEEK + 1 && holdsMonthBefore(first)) return month(first)
  if (!isByWeeks && isUsualStart && holdsMonthBefore(after)) return month(after)
  return { period: { start: after, end: addDays(sheet.end, days) } }
}
