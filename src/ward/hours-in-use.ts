// How much of the hours account a ward uses, which decides what the editor shows of it.
import type { Ward } from './schema'

/** Whether anyone has contract hours, a balance or leave to count, or the ward has said how hours are counted. */
export function hasHours({ nurses, hoursDue, nightHours }: Ward): boolean {
  return (
    Boolean(hoursDue ?? nightHours) ||
    nurses.some(
      ({ hoursPerWeek, changes, balance, adjustments, leave }) =>
        (hoursPerWeek ?? balance ?? adjustments ?? leave) !== undefined ||
        changes?.some((change) => typeof change.hoursPerWeek === 'number'),
    )
  )
}
