// The periods that a ward will go through.
import { lengthOf, type Period } from './calendar'
import { neighbourPeriod } from './periods'
import type { Ward } from './schema'

/** A date has four digits for its year, and the rules read more than a year beyond a period. */
const LAST_START = '9996'

/** The open period and those after it, until they hold so many days. */
export function periodsAhead(ward: Ward, days: number): Period[] {
  const periods = [ward.period]
  for (
    let { period } = ward, held = lengthOf(period);
    held < days && period.start < LAST_START;
    held += lengthOf(period)
  ) {
    period = neighbourPeriod({ ...ward, period }, 1)
    periods.push(period)
  }
  return periods
}
