// How many days before the period the ward's rules can see.
import { planOf } from '../planning/plan'
import { addDays, datesOf } from '../ward/calendar'
import { DAY_OFF } from '../ward/days'
import type { Ward } from '../ward/schema'

/** Fourteen weeks: a quarter's average of hours is the longest thing that anyone would type in. */
const MAX_DAYS = 98

/** Rules cut their reach down to the known days, so they are asked about a ward whose past is all known. */
export function lookBack(ward: Ward): number {
  const { start } = ward.period
  const past = datesOf({ start: addDays(start, -MAX_DAYS), end: addDays(start, -1) })
  const row = Object.fromEntries(past.map((date) => [date, { code: DAY_OFF }]))
  const { problem } = planOf({ ...ward, cells: Object.fromEntries(ward.nurses.map(({ id }) => [id, row])) })
  const windows = problem.nurses.flatMap(({ limits }) => limits.flatMap((limit) => limit.windows))
  const earliest = windows.reduce((day, { first, last }) => (first <= last ? Math.min(day, first) : day), 0)
  return Math.min(MAX_DAYS, Math.abs(earliest))
}
