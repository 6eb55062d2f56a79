// The times of a shift. One that takes two cells is a single stretch of time.
import { DAY_MINUTES, clockTime, wallMinutes } from '../../ward/clock'
import { findShift } from '../../ward/days'
import type { Shift, Ward } from '../../ward/schema'

/** In wall-clock minutes from the midnight before its start. An absence takes the whole day, and has none. */
export function dutyMinutes({ shifts }: Ward, shift: Shift): { start: number; end: number } | undefined {
  if (!shift.times || shift.kind === 'absence') return undefined
  const { start, end } = wallMinutes(shift.times)
  const tail = findShift(shifts, shift.tail)?.times
  return { start, end: tail ? Math.max(end, DAY_MINUTES + wallMinutes(tail).end) : end }
}

/** "23:00–07:00", or '' where it has no times. */
export function dutyWords(ward: Ward, shift: Shift): string {
  const minutes = dutyMinutes(ward, shift)
  return minutes ? `${clockTime(minutes.start)}–${clockTime(minutes.end)}` : ''
}
