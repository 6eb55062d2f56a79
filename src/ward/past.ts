// Whether a ward has earlier rosters, which an edit of its setup must leave as they were.
import { WEEK, type IsoDate } from './calendar'
import { DAY_OFF } from './days'
import type { Ward } from './schema'

/** So many days are entered only to start a ward off. */
const STARTING_DAYS = WEEK

/** Whether a roster stands before the open period. Leave alone makes none. */
export function hasPast({ period: { start }, plannedPeriods = [], published = [], shifts, cells }: Ward): boolean {
  if (plannedPeriods.some(({ end }) => end < start) || published.some(({ period }) => period.end < start)) return true
  const codes = new Set(shifts.filter(({ kind }) => kind === 'shift').map(({ code }) => code))
  const worked = new Set<IsoDate>()
  for (const row of Object.values(cells)) {
    for (const date in row) {
      if (date < start && codes.has(row[date].code ?? DAY_OFF) && worked.add(date).size > STARTING_DAYS) return true
    }
  }
  return false
}

/** The date from which what is added or changed holds, unless the planner chooses another. Undefined is "always". */
export function usualChangeDate(ward: Ward): IsoDate | undefined {
  return hasPast(ward) ? ward.period.start : undefined
}
