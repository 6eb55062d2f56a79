// The years whose public holidays a ward should hold.
import { daysFrom, type IsoDate } from '../calendar'
import type { Ward } from '../schema'

export const [FIRST_YEAR, LAST_YEAR] = [1900, 2199]

export function yearOf(date: IsoDate): number {
  return Number(date.slice(0, 4))
}

/** Those not yet filled, of `also` and of the open period's with one on each side, which its rules can reach. */
export function missingYears({ holidayRegion, period }: Ward, also: readonly number[] = []): number[] {
  if (!holidayRegion) return []
  const { from, years } = holidayRegion
  const wanted = new Set([...daysFrom(yearOf(period.start) - 1, yearOf(period.end) + 1), ...also])
  const first = Math.max(FIRST_YEAR, from ? yearOf(from) : 0)
  return [...wanted].filter((year) => year >= first && year <= LAST_YEAR && !years.includes(year))
}
