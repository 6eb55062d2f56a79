// A nurse who is sick on a day off is absent, but for totals of hours and days it stays a day off.
import type { Window } from '../../problem/limits'
import { OFF, valueSet, type Value, type ValueSet } from '../../problem/values'
import { cellAt } from '../../ward/cells'
import { DAY_OFF, findShift } from '../../ward/days'
import { REACH_DAYS } from '../../ward/reach'
import type { Cell, Ward } from '../../ward/schema'
import type { PeriodIndex, StaffMember } from '../period-index'
import { at, eachDay } from '../windows'

interface UnpaidDay {
  readonly day: number
  readonly value: Value
  readonly isOnDayOff: boolean
}

/** An absence in place of a day off is worth no hours, nor is one in place of a second cell that has none. */
export function isUnpaid({ shifts }: Ward, { insteadOf }: Cell): boolean {
  return insteadOf !== undefined && !findShift(shifts, insteadOf)?.minutes
}

/**
 * The window of single days, as windows that read the nurse's unpaid absences as days off. For a count of days, that is
 * only those which replaced a day off.
 */
export function readingUnpaidAsOff(
  periodIndex: PeriodIndex,
  member: StaffMember,
  window: Window,
  total: 'hours' | 'days' = 'hours',
): Window[] {
  const { first, last, amount, sets } = window
  const [set] = sets
  const misread = unpaidDays(periodIndex, member).filter(
    ({ day, value, isOnDayOff }) =>
      (isOnDayOff || total === 'hours') && day >= first && day <= last && set.has[value] !== set.has[OFF],
  )
  if (misread.length === 0) return [window]
  if (set.has[OFF]) return [window, ...misread.map(({ day, value }) => at(day, [valueSet([value])], amount))]
  const apart = [...new Set(misread.map(({ value }) => value))]
  const rest: ValueSet = valueSet(set.members.filter((value) => !apart.includes(value)))
  const between = apart.flatMap((value) => {
    const gaps = [first - 1, ...misread.filter((one) => one.value === value).map(({ day }) => day), last + 1]
    return gaps.slice(1).map((gap, index) => eachDay(gaps[index] + 1, gap - 1, valueSet([value]), amount))
  })
  return [eachDay(first, last, rest, amount), ...between.filter((part) => part.first <= part.last)]
}

/** In date order, within reach of the period. */
function unpaidDays(periodIndex: PeriodIndex, member: StaffMember): readonly UnpaidDay[] {
  const { ward } = periodIndex
  return periodIndex.cached(`unpaid ${member.index}`, () =>
    periodIndex.datesInReach().flatMap((date, index) => {
      const cell = cellAt(ward, member.nurse.id, date)
      return cell.code && isUnpaid(ward, cell)
        ? { day: index - REACH_DAYS, value: periodIndex.valueOf(cell.code), isOnDayOff: cell.insteadOf === DAY_OFF }
        : []
    }),
  )
}
