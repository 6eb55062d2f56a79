import type { Ward } from '../../ward/schema'
import type { Row } from './row'
import { addMonths, dateOf, dayOf, daysFrom } from './time'

export interface EarlierPeriod {
  days: number[]
  wasPlanned: boolean
}

/** Oldest first. */
export function earlierPeriods(ward: Ward, rows: Row[], from?: string): EarlierPeriod[] {
  const { wholePeriod } = rows[0]
  const periods: EarlierPeriod[] = []
  for (let later = wholePeriod; ; later = periods[0].days) {
    const next = later[0]
    const planned = ward.plannedPeriods?.find((period) => period.end === dateOf(next - 1))
    const first = planned ? dayOf(planned.start) : ward.monthly ? addMonths(next, -1) : next - later.length
    const days = daysFrom(first, next - 1)
    const isKnown = rows.some((row) => days.filter((day) => row.isKnown(day)).length >= days.length / 2)
    if (first < wholePeriod[0] - 365 || !isKnown || (from && first < dayOf(from))) return periods
    periods.unshift({ days, wasPlanned: planned !== undefined })
  }
}
