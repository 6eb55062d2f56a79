// What to offer for a code that the ward does not know.
import { keyOf } from '../../formats/text-keys'
import { minutesOf, type Times } from '../../ward/clock'
import { findShift, letterOf } from '../../ward/days'
import { codeFor } from '../../ward/letters'
import { holdsIn, shiftOn } from '../../ward/on-date'
import type { Shift, Ward } from '../../ward/schema'
import { guessCode } from '../codes/guess-code'
import { spanOf, type SheetReading } from '../reading'
import { OFF, type CodeAnswer } from './code-match'

/** Sheets round the times of a shift. */
const ROUNDING_MINUTES = 30

/** The ward's shift with the nearest times, or else the same name, or else a new one. */
export function likelyAnswer(ward: Ward, text: string, reading: SheetReading): CodeAnswer {
  const { kind, times, usualTimes, name, night } = guessCode(text, reading.legend)
  if (kind === 'off') return OFF
  const span = spanOf(reading)
  const kin = ward.shifts
    .filter((shift) => shift.kind === kind && holdsIn(shift, span))
    .map((shift) => shiftOn(shift, span.start))
  const namesake = kin.find((shift) =>
    [shift.name, guessCode(shift.name || letterOf(shift), []).name].some((own) => keyOf(own) === keyOf(name)),
  )
  const isSameSort = (shift: Shift): boolean => apart(guessCode(shift.name, []).usualTimes, usualTimes) === 0
  const nearest = kin
    .filter((shift) => apart(shift.times, times) <= ROUNDING_MINUTES)
    .sort((a, b) => apart(a.times, times) - apart(b.times, times))
  const shift = times
    ? (nearest.at(0) ?? namesake)
    : (namesake ?? sole(kin.filter(isSameSort)) ?? sole(kin.filter((one) => one.night && night)))
  return shift ? `code:${shift.code}` : `new ${kind}`
}

/** Whether the sheet's key makes one of the ward's letters another kind of day, as "L = leave" does where L is Late. */
export function isContradicted(ward: Ward, text: string, { legend }: SheetReading): boolean {
  const shift = findShift(ward.shifts, codeFor(ward, text))
  const meaning = legend.find(({ code }) => keyOf(code) === keyOf(text))?.meaning
  if (!shift || !meaning || (shift.name !== '' && keyOf(meaning).includes(keyOf(shift.name)))) return false
  const { kind, isGuess } = guessCode(text, legend)
  return !isGuess && kind !== shift.kind
}

function sole(shifts: readonly Shift[]): Shift | undefined {
  return shifts.length === 1 ? shifts[0] : undefined
}

function apart(one?: Times, other?: Times): number {
  if (!one || !other) return Infinity
  return Math.max(...(['start', 'end'] as const).map((edge) => Math.abs(minutesOf(one[edge]) - minutesOf(other[edge]))))
}
