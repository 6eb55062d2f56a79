// A least that is held against the open period only as far as that period could make it up.
import { startsOn, type Window } from '../../problem/limits'
import { rowTotal } from '../../problem/scorer'
import { OFF, orUnknown } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { ANY_DAY } from '../../ward/days'
import type { NurseScope, RowDraft } from '../kind'
import { isOwnDay } from '../period-index'
import { at } from '../windows'

/** For windows that a row of days off fits best. None if the period has no part in them. */
export function owed(
  least: number,
  all: readonly Window[],
  scope: NurseScope,
  explain: RowDraft['explain'],
): RowDraft[] {
  const { periodIndex, member, weight } = scope
  const windows = withOtherDaysOff(all, scope)
  if (!windows.some(({ first, last, sets }) => first <= member.last && last + sets.length > member.first)) return []
  const allOff = periodIndex.cached('all off', () => new Uint8Array(periodIndex.days))
  const amount = Math.min(least, rowTotal(member, allOff, windows))
  return amount > 0 ? [{ windows, least: { amount, weight }, explain }] : []
}

/** Where the rule binds for only part of the period, the period's other days are read as days off. */
function withOtherDaysOff(windows: readonly Window[], { periodIndex, member }: NurseScope): readonly Window[] {
  const whole = periodIndex.members[member.index]
  if (whole === member) return windows
  const isOther = (day: number): boolean => isOwnDay(whole, day) && !isOwnDay(member, day)
  const any = orUnknown(periodIndex.set([ANY_DAY]))
  return windows.flatMap((window) =>
    daysFrom(window.first, window.last).flatMap((start) => {
      const fits =
        startsOn(window, start) && window.sets.every((set, offset) => set.has[OFF] || !isOther(start + offset))
      return fits
        ? at(
            start,
            window.sets.map((set, offset) => (isOther(start + offset) ? any : set)),
            window.amount,
          )
        : []
    }),
  )
}
