// Totals over days before the period, for the rules that carry something over.
import type { Window } from '../problem/limits'
import { rowTotal } from '../problem/scorer'
import { UNKNOWN, type Value } from '../problem/values'
import type { Member } from './frame'

/** How far back anything is carried from. */
export const DAYS_REMEMBERED = 365

const NO_ROW = new Uint8Array(0)

/** The period itself reads as unknown, so that a limit never depends on the roster that it judges. */
export function pastTotal(member: Member, windows: readonly Window[]): number {
  const outside = (day: number): Value => (day < 0 ? member.outside(day) : UNKNOWN)
  return rowTotal({ first: 0, last: -1, outside }, NO_ROW, windows)
}
