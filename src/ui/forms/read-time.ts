import { t } from '@lingui/core/macro'
import { clockTime, type ClockTime } from '../../ward/clock'
import type { ParsedInput } from './field-props'

const NAMED = new Map([
  ['noon', '12:00'],
  ['midday', '12:00'],
  ['midnight', '00:00'],
])

/** A time of day as people type it: 7, 7.30, 0730, 7h30, 7pm, 24:00. */
export function readTime(typed: string): ParsedInput<ClockTime> {
  const refused = { error: t`Type a time, such as 07:30, 0730 or 7pm.` }
  const text = typed.normalize('NFKC').toLowerCase().replaceAll(/\s/g, '')
  const named = NAMED.get(text)
  if (named) return { value: named }
  const parts = /^(\d\d??)(?:[:.,hu]?([0-5]\d)(?::00)?|[.,](5))?(?:h|([ap])\.?(?:m\.?)?)?$/.exec(text)
  if (!parts) return refused
  const [, hourText, minuteText, half, side] = parts
  const [hour, minute] = [Number(hourText), half ? 30 : Number(minuteText ?? 0)]
  if (side ? hour < 1 || hour > 12 : hour * 60 + minute > 24 * 60) return refused
  const value = clockTime((side ? (hour % 12) + (side === 'p' ? 12 : 0) : hour) * 60 + minute)
  const couldBeLater = !side && hour >= 1 && hour < 12 && !hourText.startsWith('0')
  if (couldBeLater) return { value, note: t`Read as ${value}, in the morning.` }
  return half || hour === 24 || (side && hour === 12) ? { value, note: t`Read as ${value}.` } : { value }
}
