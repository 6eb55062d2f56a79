// Totals over days before the period, for the rules that carry something over.
import type { Window } from '../../problem/limits'
import { rowTotal } from '../../problem/scorer'
import { UNKNOWN, type Value } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { neighbourPeriod } from '../../ward/periods'
import { isKnown, type PeriodIndex, type StaffMember } from '../period-index'

/** How far back anything is carried from. */
const DAYS_REMEMBERED = 365

const NO_ROW = new Uint8Array(0)

export interface EarlierPeriod {
  readonly first: number
  readonly last: number
}

/**
 * The periods of the past year, oldest first, back to the first of which less than half is known. The few days that
 * are typed in to start a ward are no record of who has had too much.
 */
export function earlierPeriods(periodIndex: PeriodIndex): readonly EarlierPeriod[] {
  return periodIndex.cached('earlier periods', () => findEarlier(periodIndex))
}

function findEarlier(periodIndex: PeriodIndex): EarlierPeriod[] {
  const earlier: EarlierPeriod[] = []
  for (let { period } = periodIndex.ward; ;) {
    period = neighbourPeriod({ ...periodIndex.ward, period }, -1)
    const [first, last] = [periodIndex.dayOf(period.start), periodIndex.dayOf(period.end)]
    if (first < -DAYS_REMEMBERED) break
    const recorded = daysFrom(first, last).filter((day) => periodIndex.members.some((member) => isKnown(member, day)))
    if (2 * recorded.length <= last - first) break
    earlier.unshift({ first, last })
  }
  return earlier
}

/** The period itself reads as unknown, so that a limit never depends on the roster that it judges. */
export function pastTotal(member: StaffMember, windows: readonly Window[]): number {
  const outside = (day: number): Value => (day < 0 ? member.outside(day) : UNKNOWN)
  return rowTotal({ first: 0, last: -1, outside }, NO_ROW, windows)
}
