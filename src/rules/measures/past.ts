// Totals over days before the period, for the rules that carry something over.
import type { Window } from '../../problem/limits'
import { rowTotal } from '../../problem/scorer'
import { UNKNOWN, type Value } from '../../problem/values'
import { daysFrom, lengthOf } from '../../ward/calendar'
import { isMonth, periodLike } from '../../ward/periods'
import { plannedPeriodsOf } from '../../ward/planned-periods'
import { isKnown, type PeriodIndex, type StaffMember } from '../period-index'

/** How far back anything is carried from. */
const DAYS_REMEMBERED = 365

const NO_ROW = new Uint8Array(0)

export interface DaySpan {
  readonly first: number
  readonly last: number
}

export interface EarlierPeriod extends DaySpan {
  readonly isPlanned: boolean
  /** Whether a limit for the open period fits it too: it is whole, and as long, or both are months. */
  readonly isAlike: boolean
}

/**
 * The periods of the past year, oldest first and with no day twice, back to the first of which less than half is known. The few days that
 * are typed in to start a ward are no record of who has had too much.
 */
export function earlierPeriods(periodIndex: PeriodIndex): readonly EarlierPeriod[] {
  return periodIndex.cached('earlier periods', () => findEarlier(periodIndex))
}

function findEarlier(periodIndex: PeriodIndex): EarlierPeriod[] {
  const { ward, members } = periodIndex
  const knownIn = (first: number, last: number): number =>
    daysFrom(first, last).filter((day) => members.some((member) => isKnown(member, day))).length
  const record = plannedPeriodsOf(ward)
  const earlier: EarlierPeriod[] = []
  for (let [whole, last] = [ward.period, -1]; last >= -DAYS_REMEMBERED;) {
    const end = periodIndex.dateOf(last)
    const latest = record.findLast(({ start }) => start <= end)
    const isPlanned = latest !== undefined && latest.end >= end
    whole = isPlanned ? latest : periodLike({ period: whole, monthly: ward.monthly }, -1)
    const [from, to] = [periodIndex.dayOf(whole.start), periodIndex.dayOf(whole.end)]
    // The open period may begin within a planned one, and one that was not planned stops short of a planned one.
    const first = latest && !isPlanned ? Math.max(from, periodIndex.dayOf(latest.end) + 1) : from
    if (first < -DAYS_REMEMBERED) break
    const tested = isPlanned ? Math.min(to, periodIndex.days - 1) : to
    if (2 * knownIn(from, tested) <= tested - from) break
    const isAsLong = lengthOf(whole) === periodIndex.days || (isMonth(whole) && isMonth(ward.period))
    earlier.unshift({ first, last, isPlanned, isAlike: isAsLong && first === from && last === to })
    last = first - 1
  }
  return earlier
}

/** The period itself reads as unknown, so that a limit never depends on the roster that it judges. */
export function pastTotal(member: StaffMember, windows: readonly Window[]): number {
  const outside = (day: number): Value => (day < 0 ? member.outside(day) : UNKNOWN)
  return rowTotal({ first: 0, last: -1, outside }, NO_ROW, windows)
}
