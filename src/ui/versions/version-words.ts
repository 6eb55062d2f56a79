// The dates of a rule's or a cover line's version, in words.
import { t } from '@lingui/core/macro'
import { dateText, longDatesText, type Text } from '../../messages/message'
import type { IsoDate, Period } from '../../ward/calendar'
import type { Dated } from '../../ward/on-date'

/** With its year, unless that is the open period's. */
export function dayText(date: IsoDate, { start }: Period): Text {
  return date.slice(0, 4) === start.slice(0, 4) ? dateText(date) : longDatesText({ start: date, end: date })
}

/** "from 15 Mar" or "until 14 Mar". Empty for one that holds from the period's first day, and from `shown`, with no end. */
export function datesWords({ from, until }: Dated, period: Period, shown: IsoDate): string {
  const first = from && (from > period.start || from > shown) ? dayText(from, period) : undefined
  const last = until && dayText(until, period)
  if (first) return last ? t`from ${first} until ${last}` : t`from ${first}`
  return last ? t`until ${last}` : ''
}
