// A least that is held against the open period only as far as that period could make it up.
import type { Window } from '../../problem/limits'
import { rowTotal } from '../../problem/scorer'
import type { NurseScope, RowDraft } from '../kind'

/** For windows that a row of days off fits best. None if the period has no part in them. */
export function owed(
  least: number,
  windows: readonly Window[],
  { periodIndex, member, weight }: NurseScope,
  explain: RowDraft['explain'],
): RowDraft[] {
  if (!windows.some(({ first, last, sets }) => first <= member.last && last + sets.length > member.first)) return []
  const allOff = periodIndex.cached('all off', () => new Uint8Array(periodIndex.days))
  const amount = Math.min(least, rowTotal(member, allOff, windows))
  return amount > 0 ? [{ windows, least: { amount, weight }, explain }] : []
}
