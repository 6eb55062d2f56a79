// Entering an absence from one date to another, and taking it back. Both work in place.
import { absenceDays, type Absence, type AbsenceDay } from './absence-days'
import { plainOf } from './all-cells'
import { addDays, datesOf, isWithin } from './calendar'
import { absencesAsked, cellAt, changeCell, isGranted, type CellRef } from './cells'
import { DAY_OFF, findShift } from './days'
import { isStaffed, otherHalf, shiftAt } from './edits'
import { shiftOn } from './on-date'
import type { Request, Ward } from './schema'
import { enterSpell, isSickness, withdrawSpell } from './sickness'

/**
 * Sickness goes in as a sick call does. Of any other absence, the days that count get its code and the rest become days
 * off. All lock, so that Solve keeps the whole stretch free.
 */
export function enterAbsence(ward: Ward, absence: Absence, days?: readonly AbsenceDay[]): void {
  const { nurse, code, dates } = absence
  const before = plainOf(ward)
  const shift = findShift(before.shifts, code)
  if (!shift) return
  if (isSickness(shift)) return enterSpell(ward, absence)
  for (const { date, was, counts } of days ?? absenceDays(before, absence)) {
    const [cell, held] = [{ nurse, date }, cellAt(before, nurse, date)]
    if (was === 'kept' || (was === 'entered' && counts)) changeCell(ward, cell, { locked: true })
    else if (counts) {
      // A fixed absence is worth nothing in place of a day off, and this day is to count.
      const dayOff = was === 'day-off' && (shiftOn(shift, date).credit ?? 'fixed') !== 'fixed' ? DAY_OFF : undefined
      changeCell(ward, cell, { code, insteadOf: was === 'shift' ? held.code : dayOff, locked: true })
    } else {
      // A day that was unknown gets no code, or its month might pass for planned.
      changeCell(ward, cell, { code: held.code === undefined ? undefined : DAY_OFF, locked: true })
    }
    if (was === 'kept') continue
    // The wish for it is answered, and a promise that it goes against no longer stands.
    const now = counts ? code : DAY_OFF
    dropRequests(ward, cell, (one) => asksFor(one, code) || (one.weight === 'must' && !isGranted(before, one, now)))
    const half = otherHalf(before, cell)
    if (half && half.date > dates.end) changeCell(ward, half, { code: DAY_OFF, locked: undefined })
  }
}

/** Whether any of its days holds the absence, or a request for it. */
export function canTakeBack(ward: Ward, absence: Absence): boolean {
  return cellsOf(absence).some(({ nurse, date }) => {
    const cell = cellAt(ward, nurse, date)
    return cell.code === absence.code || absencesAsked(ward, cell).includes(absence.code)
  })
}

/** The shifts that it replaced come back, its days off unlock, and requests for it go. */
export function takeBackAbsence(ward: Ward, absence: Absence): void {
  const before = plainOf(ward)
  const shift = findShift(before.shifts, absence.code)
  if (!shift) return
  if (isSickness(shift)) return withdrawSpell(ward, absence)
  const cells = cellsOf(absence)
  const holding = cells.filter((cell) => shiftAt(before, cell) === shift)
  for (const cell of cells) {
    dropRequests(ward, cell, (request) => asksFor(request, shift.code))
    if (holding.length > 0 && !shiftAt(before, cell)) changeCell(ward, cell, { locked: undefined })
  }
  for (const cell of holding) {
    const wasPlanned = before.plannedPeriods?.some((period) => isWithin(period, cell.date))
    const { insteadOf = wasPlanned ? DAY_OFF : undefined } = cellAt(before, cell.nurse, cell.date)
    changeCell(ward, cell, { code: insteadOf, locked: undefined })
  }
  for (const cell of holding) {
    const [tail, next] = [shiftAt(ward, cell)?.tail, { ...cell, date: addDays(cell.date, 1) }]
    if (tail !== undefined && !shiftAt(ward, next) && isStaffed(ward, next))
      changeCell(ward, next, { code: tail, locked: undefined })
  }
}

function cellsOf({ nurse, dates }: Absence): CellRef[] {
  return datesOf(dates).map((date) => ({ nurse, date }))
}

function asksFor({ wants, days }: Request, code: string): boolean {
  return wants === 'this' && days.includes(code)
}

function dropRequests(ward: Ward, cell: CellRef, isDropped: (request: Request) => boolean): void {
  const { requests = [] } = cellAt(ward, cell.nurse, cell.date)
  if (requests.some(isDropped)) changeCell(ward, cell, { requests: requests.filter((one) => !isDropped(one)) })
}
