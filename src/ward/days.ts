// Kinds of day. A rule that names one takes in every shift of that kind, those added later too.
import type { Days, Shift } from './schema'

export const DAY_OFF = ''
export const WORK = '@work'
export const FREE = '@free'
export const NIGHT = '@night'
export const LEAVE = '@leave'
export const ANY_DAY = '@any'

/** Each kind's test. A day off has no shift. */
const KINDS = new Map<string, (shift?: Shift) => boolean>([
  [DAY_OFF, (shift): boolean => !shift],
  [WORK, (shift): boolean => shift?.worked === true],
  [FREE, (shift): boolean => !shift?.worked],
  [NIGHT, (shift): boolean => shift?.night === true],
  [LEAVE, (shift): boolean => shift?.kind === 'absence' && !shift.worked],
  [ANY_DAY, (): boolean => true],
])

export function isKindOfDay(name: string): boolean {
  return KINDS.has(name)
}

/** Whether `days` takes in a day with this shift, or a day off when there is none. */
export function takesIn(days: Days, shift?: Shift): boolean {
  return days.some((name) => KINDS.get(name)?.(shift) ?? name === shift?.code)
}

/** The same for a cell of a ward, where the second cell of a night is no further night, however it is marked. */
export function takesInCell(shifts: readonly Shift[], days: Days, shift?: Shift): boolean {
  return takesIn(days, shift?.night && isTail(shifts, shift.code) ? { ...shift, night: undefined } : shift)
}

/** A day off has none, and neither has a day that is not known. */
export function findShift(shifts: readonly Shift[], code: string | undefined): Shift | undefined {
  return shifts.find((shift) => shift.code === code)
}

/** Whether it is the second cell of a shift that takes two. */
export function isTail(shifts: readonly Shift[], code: string): boolean {
  return shifts.some(({ tail }) => tail === code)
}

/** Whether the solver may put it in any cell. */
export function isHandedOut({ kind, byHand }: Shift): boolean {
  return kind === 'shift' && !byHand
}

export function letterOf(shift: Shift): string {
  return shift.letter ?? shift.code
}

export function nameOf(shift: Shift): string {
  return shift.name || letterOf(shift)
}

/** `days` without those that take in all of `chosen`, or of which `chosen` takes in all: either would add nothing. */
export function withoutOverlap(days: Days, chosen: string, shifts: readonly Shift[]): Days {
  const holdsAll = (wide: string, narrow: string): boolean => {
    const held = [undefined, ...shifts].filter((shift) => takesIn([narrow], shift))
    return held.length > 0 && held.every((shift) => takesIn([wide], shift))
  }
  return days.filter((name) => name === chosen || !(holdsAll(name, chosen) || holdsAll(chosen, name)))
}
