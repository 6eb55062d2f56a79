// Whether a ward has earlier rosters, which an edit of its setup must leave as they were.
import { plainOf } from './all-cells'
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

/** The first day of what is added for the open period, or for days from an earlier date. With no past there is none. */
export function usualChangeDate(ward: Ward, neededOn = ward.period.start): IsoDate | undefined {
  const start = neededOn < ward.period.start ? neededOn : ward.period.start
  return hasPast({ ...plainOf(ward), period: { start, end: start } }) ? start : undefined
}
