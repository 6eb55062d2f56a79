// How much of the hours account a ward uses, which decides what the editor shows of it.
import type { Ward } from './schema'

/** Whether anyone has contract hours, a balance or leave to count, or the ward has said how hours are counted. */
export function hasHours({ nurses, hoursDue, nightHours, leaveYear, mostOnLeave }: Ward): boolean {
  return (
    (hoursDue ?? nightHours ?? leaveYear ?? mostOnLeave) !== undefined ||
    nurses.some(
      ({ hoursPerWeek, changes, balance, adjustments, leave }) =>
        (hoursPerWeek ?? balance ?? adjustments ?? leave) !== undefined ||
        changes?.some((change) => typeof change.hoursPerWeek === 'number'),
    )
  )
}

/** Whether the planner keeps balances: has entered one, or has Solve even them out. */
export function keepsBalances({ nurses, rules }: Ward): boolean {
  return (
    nurses.some(({ balance, adjustments }) => balance ?? adjustments) ||
    rules.some(({ fields, off }) => fields.carry && !off)
  )
}
