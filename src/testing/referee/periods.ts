import type { Ward } from '../../ward/schema'
import type { Row } from './row'
import { addMonths, dayOf, daysFrom } from './time'

export interface EarlierPeriod {
  days: number[]
  wasPlanned: boolean
  /** It is not cut, and of the open period's length. */
  isAlike: boolean
}

/** Oldest first. */
export function earlierPeriods(ward: Ward, rows: Row[], from?: string): EarlierPeriod[] {
  const { wholePeriod } = rows[0]
  const periods: EarlierPeriod[] = []
  const planned = (ward.plannedPeriods ?? []).map(({ start, end }) => daysFrom(dayOf(start), dayOf(end)))
  const isMonth = (days: number[]): boolean => addMonths(days[0], 1) === days[0] + days.length
  for (let [later, next] = [wholePeriod, wholePeriod[0]]; ; next = periods[0].days[0]) {
    const own = planned.find((days) => days.includes(next - 1))
    const whole = own ?? daysFrom(ward.monthly ? addMonths(next, -1) : next - later.length, next - 1)
    const lastPlanned = Math.max(...planned.flat().filter((day) => day < next))
    const days = whole.filter((day) => day < next && (own ?? day > lastPlanned))
    const inSight = whole.filter((day) => day < wholePeriod[0] + wholePeriod.length)
    const isKnown = inSight.filter((day) => rows.some((row) => row.isKnown(day))).length >= inSight.length / 2
    if (days[0] < wholePeriod[0] - 365 || !isKnown || (from && days[0] < dayOf(from))) return periods
    const isAsLong = whole.length === wholePeriod.length || (isMonth(whole) && isMonth(wholePeriod))
    periods.unshift({ days, wasPlanned: own !== undefined, isAlike: isAsLong && days.length === whole.length })
    later = whole
  }
}
