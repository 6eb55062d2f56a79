// The days that can bear on the open period. The years beyond are never read to plan it, nor sent to a worker.
import { addDays, datesOf, type IsoDate, type Period } from './calendar'
import { LIMITS } from './schema'

/** On each side. The longest total or pattern has `LIMITS.days`, and a weekend or a rest can stand out beyond it. */
export const REACH_DAYS = LIMITS.days + 14

let last: { readonly period: Period; readonly dates: readonly IsoDate[] } | undefined

/** The period's own among them. */
export function datesInReach({ start, end }: Period): readonly IsoDate[] {
  if (last?.period.start !== start || last.period.end !== end) {
    const dates = datesOf({ start: addDays(start, -REACH_DAYS), end: addDays(end, REACH_DAYS) })
    last = { period: { start, end }, dates }
  }
  return last.dates
}
