// A sick call, and how it is entered in the roster.
import { datesOf, isWithin, type IsoDate, type Period } from '../../ward/calendar'
import { cellAt, changeCell, type CellRef } from '../../ward/cells'
import { SHIFT_COLOURS } from '../../ward/colours'
import { DAY_OFF } from '../../ward/days'
import { enterCodes, isStaffed, otherHalf, shiftAt } from '../../ward/edits'
import { publishedOf } from '../../ward/published'
import type { Shift, Ward } from '../../ward/schema'
import { freeLetter } from '../../ward/shift-edits'
import { SICK_WORDS } from '../../ward/sick-words'

export interface LostShift {
  readonly date: IsoDate
  readonly code: string
}

/** It holds what she was to work, so that it still says what is open once it has been entered. */
export interface SickCall {
  readonly nurse: string
  readonly dates: Period
  /** The code of the absence. The ward's code for sickness when absent, which is added if there is none. */
  readonly code?: string
  readonly shifts: readonly LostShift[]
}

const SICK = new RegExp(`(?<!\\p{L})(${SICK_WORDS})`, 'iu')
const USUAL_MINUTES = 480

export function sickShift({ shifts }: Ward): Shift | undefined {
  return shifts.find(({ kind, worked, name, code }) => kind === 'absence' && !worked && SICK.test(name || code))
}

/**
 * Where the roster shows her absent already, what she was to work is taken from the call as it was last entered, or
 * else from the published roster. So she can come back to a call that was left half done.
 */
export function sickCallOf(ward: Ward, asked: Omit<SickCall, 'shifts'>, entered?: SickCall): SickCall {
  const { nurse, dates } = asked
  const published = publishedOf(ward)
  const codeBefore = (date: IsoDate): unknown =>
    (entered?.nurse === nurse ? entered.shifts.find((shift) => shift.date === date)?.code : undefined) ??
    published?.codeAt(nurse, date)
  const shifts = daysAway(ward, nurse, dates).flatMap((date) => {
    const held = shiftAt(ward, { nurse, date })
    const shift = held?.kind === 'absence' ? ward.shifts.find(({ code }) => code === codeBefore(date)) : held
    const isTail = ward.shifts.some(({ tail }) => tail === shift?.code)
    return shift?.kind === 'shift' && !isTail ? [{ date, code: shift.code }] : []
  })
  return { ...asked, shifts }
}

/**
 * Only days on which she was to work get the code, or its paid hours would count on her days off too. Her other days
 * lock, so that nothing is moved onto them. Entering it again changes nothing.
 */
export function enterSickness(ward: Ward, { nurse, dates, code }: SickCall): void {
  for (const date of daysAway(ward, nurse, dates)) {
    const cell = { nurse, date }
    if (shiftAt(ward, cell)?.worked && !isSecondCell(ward, nurse, date)) {
      enterCodes(ward, [{ ...cell, code: code ?? (sickShift(ward) ?? addSickShift(ward)).code }])
    } else changeCell(ward, cell, { code: cellAt(ward, nurse, date).code ?? DAY_OFF, locked: true })
  }
}

function daysAway(ward: Ward, nurse: string, dates: Period): IsoDate[] {
  return datesOf(ward.period).filter((date) => isWithin(dates, date) && isStaffed(ward, { nurse, date }))
}

/** A shift of two cells belongs to the day on which it begins. */
function isSecondCell(ward: Ward, nurse: string, date: IsoDate): boolean {
  return (otherHalf(ward, { nurse, date })?.date ?? date) < date
}

/** It is paid like the ward's leave, or else like its first shift. */
function addSickShift(ward: Ward): Shift {
  const like = ward.shifts.find(({ kind, worked }) => kind === 'absence' && !worked) ?? ward.shifts.at(0)
  const shift: Shift = {
    code: freeLetter(ward, 'Sick'),
    name: 'Sick',
    kind: 'absence',
    minutes: like?.minutes ?? USUAL_MINUTES,
    worked: false,
    colour: SHIFT_COLOURS.pink,
  }
  ward.shifts.push(shift)
  return shift
}

export function isEntered(ward: Ward, { nurse, dates }: SickCall): boolean {
  const days = daysAway(ward, nurse, dates).map((date) => ({ nurse, date }))
  const isAway = (cell: CellRef): boolean => !shiftAt(ward, cell)?.worked || isSecondCell(ward, nurse, cell.date)
  return days.every((cell) => isAway(cell) && cellAt(ward, nurse, cell.date).locked)
}
