// The days on which a value means something else for one nurse than for the ward.
import type { Window } from '../../problem/limits'
import { OFF, valueSet, type Value } from '../../problem/values'
import { cellAt } from '../../ward/cells'
import { DAY_OFF } from '../../ward/days'
import { REACH_DAYS } from '../../ward/reach'
import type { Cell } from '../../ward/schema'
import type { PeriodIndex, StaffMember } from '../period-index'
import { at, eachDay } from '../windows'

export interface DayValue {
  readonly day: number
  readonly value: Value
}

/** The nurse's cells within reach of the period that pass the test, in date order. `key` names the test. */
export function cellsWhere(
  periodIndex: PeriodIndex,
  member: StaffMember,
  key: string,
  test: (cell: Cell) => unknown,
): readonly { readonly day: number; readonly cell: Cell }[] {
  return periodIndex.cached(`cells ${key} ${member.index}`, () => {
    const found: { day: number; cell: Cell }[] = []
    for (const [index, date] of periodIndex.datesInReach().entries()) {
      const cell = cellAt(periodIndex.ward, member.nurse.id, date)
      if (test(cell)) found.push({ day: index - REACH_DAYS, cell })
    }
    return found
  })
}

/** The window of single days, as windows to which sickness on a day off is still a day off. */
export function readingSickAsOff(periodIndex: PeriodIndex, member: StaffMember, window: Window): Window[] {
  const { first, last, amount, sets } = window
  const [set] = sets
  const misread = cellsWhere(
    periodIndex,
    member,
    'sick when off',
    ({ code, insteadOf }) => code && insteadOf === DAY_OFF,
  )
    .map(({ day, cell }) => ({ day, value: periodIndex.valueOf(cell.code ?? DAY_OFF) }))
    .filter(({ day, value }) => day >= first && day <= last && set.has[value] !== set.has[OFF])
  if (!set.has[OFF]) return leavingOut(window, misread)
  return [window, ...misread.map(({ day, value }) => at(day, [valueSet([value])], amount))]
}

/** The window of single days, as windows that do not fit these values on these days, which are in order. */
export function leavingOut(window: Window, cells: readonly DayValue[]): Window[] {
  const { first, last, amount, sets } = window
  const [set] = sets
  const within = cells.filter(({ day, value }) => day >= first && day <= last && set.has[value])
  if (within.length === 0) return [window]
  const apart = [...new Set(within.map(({ value }) => value))]
  const rest = valueSet(set.members.filter((value) => !apart.includes(value)))
  const between = apart.flatMap((value) => {
    const gaps = [first - 1, ...within.filter((one) => one.value === value).map(({ day }) => day), last + 1]
    return gaps.slice(1).map((gap, index) => eachDay(gaps[index] + 1, gap - 1, valueSet([value]), amount))
  })
  return [eachDay(first, last, rest, amount), ...between.filter((part) => part.first <= part.last)]
}
