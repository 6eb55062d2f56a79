// "Words for days" and "Duties" in docs/rules.md, as far as they need no roster.
import type { Days, Shift, Ward } from '../../ward/schema'
import { asOn, isInUse } from './dates'
import { dayOf, instants, minuteOf, onTheClock, type Interval } from './time'

/** A shift's code, '' for a day off, or undefined for an unknown day. */
export type Code = string | undefined

export const shiftOf = (ward: Ward, code: Code): Shift | undefined =>
  code ? ward.shifts.find((shift) => shift.code === code) : undefined

/** The night whose second cell this is. */
export function nightOf(ward: Ward, code: Code): Shift | undefined {
  return code ? ward.shifts.find((shift) => shift.tail === code) : undefined
}

/** Whether the cell, read by itself, is one of the days. An unknown day is none. */
export function isOneOf(ward: Ward, code: Code, days: Days): boolean {
  if (code === undefined) return false
  const shift = shiftOf(ward, code)
  const isLeave = shift?.kind === 'absence' && !shift.worked
  return days.some((word) => {
    if (word === '@any') return true
    if (word === '@work') return shift?.worked === true
    if (word === '@night') return shift?.night === true && !nightOf(ward, code)
    if (word === '@leave') return isLeave
    if (word === '@free') return code === '' || isLeave
    return word === code
  })
}

/** As `isOneOf`, but a second cell is one of them only where it is named. */
export function countsAs(ward: Ward, code: Code, days: Days): boolean {
  return nightOf(ward, code) ? days.some((word) => word === code || word === '@any') : isOneOf(ward, code, days)
}

export function isHoliday(ward: Ward, day: number): boolean {
  return ward.holidays.some(({ date }) => dayOf(date) === day)
}

export function codesIn(ward: Ward, days: Days): string[] {
  return ['', ...ward.shifts.map(({ code }) => code)].filter((code) => isOneOf(ward, code, days))
}

/** The real start and end of a shift on a day, with the times that are taken for work without any. */
export function timesOn(ward: Ward, shift: Shift, day: number): Interval {
  return instants(ward.timeZone, day, clockTimes(ward, shift, day))
}

function secondCellOf(ward: Ward, { tail }: Shift, day: number): Shift | undefined {
  const second = shiftOf(ward, tail)
  return second && asOn(second, day)
}

export function clockTimes(ward: Ward, shift: Shift, day: number): Interval {
  const taken = shift.night ? { start: '22:00', end: '06:00' } : { start: '09:00', end: '17:00' }
  const { start, end } = onTheClock(asOn(shift, day).times ?? taken)
  const second = secondCellOf(ward, shift, day)?.times
  return { start, end: second ? Math.max(end, 1440 + minuteOf(second.end)) : end }
}

/** Whether the shift is on the ward by the clock. */
export function isTimed(ward: Ward, shift: Shift, day: number): boolean {
  return shift.kind === 'shift' && asOn(shift, day).times !== undefined && isInUse(ward, shift, day)
}

/** A night's first cell has the paid minutes of both. */
export function usualPaid(ward: Ward, shift: Shift, day: number): number {
  return nightOf(ward, shift.code) ? 0 : asOn(shift, day).minutes + (secondCellOf(ward, shift, day)?.minutes ?? 0)
}

/** The paid minutes of a duty or a fixed absence that starts on a day. */
export function paidOn(ward: Ward, shift: Shift, day: number): number {
  const paid = usualPaid(ward, shift, day)
  if (!shift.worked || !asOn(shift, day).times || paid === 0) return paid
  const [real, shown] = [timesOn(ward, shift, day), clockTimes(ward, shift, day)]
  return Math.max(0, paid + (real.end - real.start) - (shown.end - shown.start))
}
