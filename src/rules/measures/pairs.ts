// What the rules between nurses have in common.
import type { ValueSet } from '../../problem/values'
import { isTail, nameOf } from '../../ward/days'
import type { Frame, Member } from '../frame'

export function membersAmong(frame: Frame, ids: readonly string[]): Member[] {
  return frame.members.filter(({ nurse }) => ids.includes(nurse.id))
}

/** The shifts on which two nurses can meet. The second cell of a night is no further meeting. */
export function eachShift(frame: Frame): { values: ValueSet; name: string }[] {
  const { shifts } = frame.ward
  return shifts
    .filter(({ kind, code }) => kind === 'shift' && !isTail(shifts, code))
    .map((shift) => ({ values: frame.set([shift.code]), name: nameOf(shift) }))
}
