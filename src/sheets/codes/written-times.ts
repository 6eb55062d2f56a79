import { keyOf } from '../../formats/text-keys'
import { DAY_MINUTES, clockTime, type Times } from '../../ward/clock'

const TIME = String.raw`(\d\d??)(?:[:.hu時]?([0-5]\d))?(?:h|時|分| ?uhr| ?([ap])m?(?![a-z]))?`
const SPAN = new RegExp(String.raw`(?<![\d:.])${TIME} ?(?:[\p{Pd}−~〜]|to|bis|tot|à) ?翌?${TIME}(?!\d)`, 'u')
const HALF_DAY = DAY_MINUTES / 2

/** The times within a text, as in "7-15", "0700–1930" or "Late (2pm to 10pm)", and what is left of it. */
export function timesIn(text: string): { times?: Times; rest: string } {
  const plain = text.normalize('NFKC').replaceAll(/\s+/g, ' ').trim()
  const match = SPAN.exec(keyOf(text))
  if (!match) return { rest: plain }
  const [whole, startHour, startMinute, startSide, endHour, endMinute, endSide] = match
  const start = minutesAt(startHour, startMinute, startSide)
  let end = minutesAt(endHour, endMinute, endSide)
  if (start > DAY_MINUTES || end > 1.5 * DAY_MINUTES) return { rest: plain }
  // "9-5" is a day at work and not twenty hours.
  if (!endSide && !endHour.startsWith('0') && start < HALF_DAY && end <= start) end += HALF_DAY
  const rest = `${plain.slice(0, match.index)} ${plain.slice(match.index + whole.length)}`
  return {
    times: { start: clockTime(start), end: clockTime(end) },
    rest: rest.replace(/\(\s*\)/, '').replaceAll(/^[\s,:;=-]+|[\s,:;=-]+$/g, ''),
  }
}

function minutesAt(hour: string, minute: string | undefined, side: string | undefined): number {
  const hours = side ? (Number(hour) % 12) + (side === 'p' ? 12 : 0) : Number(hour)
  return hours * 60 + Number(minute ?? 0)
}
