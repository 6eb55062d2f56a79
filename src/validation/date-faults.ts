// What can be wrong with the dates from which things hold.
import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { daysBetween } from '../ward/calendar'
import type { Dated } from '../ward/on-date'

/** A leave year may be stretched to join another, but its days are all read. */
const LONGEST_LEAVE_YEAR = 1100

export function datesFault({ from, until }: Dated): Text | undefined {
  return from && until && until < from ? msg`It ends on ${until}, before it starts on ${from}.` : undefined
}

export function changesFault(changes: readonly Required<Pick<Dated, 'from'>>[]): Text | undefined {
  const at = changes.findIndex(({ from }, index) => index > 0 && from <= changes[index - 1].from)
  if (at < 0) return undefined
  const [earlier, later] = [changes[at - 1].from, changes[at].from]
  return earlier === later
    ? msg`It has two changes from ${later}.`
    : msg`Its change from ${later} stands after the one from ${earlier}. Changes go in date order.`
}

export function leaveYearsFault(years: readonly Required<Dated>[]): Text | undefined {
  const sorted = years.toSorted((a, b) => a.from.localeCompare(b.from))
  for (const [at, { from, until }] of sorted.entries()) {
    if (until < from) return msg`A leave year ends on ${until}, before it starts on ${from}.`
    if (daysBetween(from, until) > LONGEST_LEAVE_YEAR)
      return msg`The leave year from ${from} to ${until} is longer than three years.`
    const before = at > 0 ? sorted[at - 1] : undefined
    if (before && before.until >= from)
      return msg`The leave year from ${from} to ${until} overlaps the one from ${{ otherFrom: before.from }} to ${{ otherUntil: before.until }}.`
  }
  return undefined
}
