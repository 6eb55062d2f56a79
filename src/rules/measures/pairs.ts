// What the rules between nurses have in common.
import type { ValueSet } from '../../problem/values'
import { isTail, nameOf } from '../../ward/days'
import type { PeriodIndex, StaffMember } from '../period-index'

export function membersAmong(periodIndex: PeriodIndex, ids: readonly string[]): StaffMember[] {
  return periodIndex.members.filter(({ nurse }) => ids.includes(nurse.id))
}

/** The shifts on which two nurses can meet. The second cell of a night is no further meeting. */
export function eachShift(periodIndex: PeriodIndex): { values: ValueSet; name: string }[] {
  const { shifts } = periodIndex.ward
  return shifts
    .filter(({ kind, code }) => kind === 'shift' && !isTail(shifts, code))
    .map((shift) => ({ values: periodIndex.set([shift.code]), name: nameOf(shift) }))
}
