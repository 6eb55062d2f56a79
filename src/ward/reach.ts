// The days that can bear on the open period. The years beyond are never read to plan it, nor sent to a worker.
import { addDays, datesOf, type IsoDate, type Period } from './calendar'
import { LIMITS } from './schema'

/** On each side. The longest total or pattern has `LIMITS.days`, and a weekend or a rest can stand out beyond it. */
export const REACH_DAYS = LIMITS.days + 14

/** The period's own among them. They take a millisecond to spell out, so keep them. */
export function datesInReach({ start, end }: Period): IsoDate[] {
  return datesOf({ start: addDays(start, -REACH_DAYS), end: addDays(end, REACH_DAYS) })
}
