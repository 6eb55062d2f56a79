// What the rules between nurses have in common.
import { isTail } from '../../ward/days'
import type { Shift } from '../../ward/schema'
import type { PeriodIndex, StaffMember } from '../period-index'

export function membersAmong(periodIndex: PeriodIndex, ids: readonly string[]): StaffMember[] {
  return periodIndex.members.filter(({ nurse }) => ids.includes(nurse.id))
}

/** The shifts on which two nurses can meet. The second cell of a night is no further meeting. */
export function wardShifts({ ward: { shifts } }: PeriodIndex): Shift[] {
  return shifts.filter(({ kind, code }) => kind === 'shift' && !isTail(shifts, code))
}
