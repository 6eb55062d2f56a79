// Totals over days before the period, for the rules that carry something over.
import type { Window } from '../../problem/limits'
import { rowTotal } from '../../problem/scorer'
import { UNKNOWN, type Value } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { neighbourPeriod } from '../../ward/periods'
import { isKnown, type Frame, type Member } from '../frame'

/** How far back anything is carried from. */
const DAYS_REMEMBERED = 365

const NO_ROW = new Uint8Array(0)

export interface EarlierPeriod {
  readonly first: number
  readonly last: number
}

const earlierByFrame = new WeakMap<Frame, EarlierPeriod[]>()

/**
 * The periods of the past year, oldest first, back to the first of which less than half is known. The few days that
 * she types in to start a ward are no record of who has had too much.
 */
export function earlierPeriods(frame: Frame): readonly EarlierPeriod[] {
  const known = earlierByFrame.get(frame)
  if (known) return known
  const earlier: EarlierPeriod[] = []
  for (let { period } = frame.ward; ;) {
    period = neighbourPeriod({ ...frame.ward, period }, -1)
    const [first, last] = [frame.dayOf(period.start), frame.dayOf(period.end)]
    if (first < -DAYS_REMEMBERED) break
    const recorded = daysFrom(first, last).filter((day) => frame.members.some((member) => isKnown(member, day)))
    if (2 * recorded.length <= last - first) break
    earlier.unshift({ first, last })
  }
  earlierByFrame.set(frame, earlier)
  return earlier
}

/** The period itself reads as unknown, so that a limit never depends on the roster that it judges. */
export function pastTotal(member: Member, windows: readonly Window[]): number {
  const outside = (day: number): Value => (day < 0 ? member.outside(day) : UNKNOWN)
  return rowTotal({ first: 0, last: -1, outside }, NO_ROW, windows)
}
