import { clockTime, type ClockTime } from '../../ward/clock'
import type { Reading } from './reading'

const NAMED = new Map([
  ['noon', '12:00'],
  ['midday', '12:00'],
  ['midnight', '00:00'],
])

const REFUSED = { fault: 'Type a time, such as 07:30, 0730 or 7pm.' }

/** A time of day as people type it: 7, 7.30, 0730, 7h30, 7pm, 24:00. */
export function readTime(typed: string): Reading<ClockTime> {
  const text = typed.normalize('NFKC').toLowerCase().replaceAll(/\s/g, '')
  const named = NAMED.get(text)
  if (named) return { value: named }
  const parts = /^(\d\d??)(?:[:.,hu]?([0-5]\d)(?::00)?|[.,](5))?(?:h|([ap])\.?(?:m\.?)?)?$/.exec(text)
  if (!parts) return REFUSED
  const [, hourText, minuteText, half, side] = parts
  const [hour, minute] = [Number(hourText), half ? 30 : Number(minuteText ?? 0)]
  if (side ? hour < 1 || hour > 12 : hour * 60 + minute > 24 * 60) return REFUSED
  const value = clockTime((side ? (hour % 12) + (side === 'p' ? 12 : 0) : hour) * 60 + minute)
  const couldBeLater = !side && hour >= 1 && hour < 12 && !hourText.startsWith('0')
  if (couldBeLater) return { value, note: `Read as ${value}, in the morning.` }
  return half || hour === 24 || (side && hour === 12) ? { value, note: `Read as ${value}.` } : { value }
}
