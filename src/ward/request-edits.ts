// Entering and withdrawing requests, in place.
import { isWithin } from './calendar'
import { cellAt, changeCell, isGranted, type CellRef } from './cells'
import { DAY_OFF } from './days'
import { isStaffed, shiftAt } from './edits'
import type { Request, Ward } from './schema'

/** A nurse can want only one thing of a day, but can turn down several others. */
export function addRequest(ward: Ward, cell: CellRef, request: Request): void {
  if (!isWithin(ward.period, cell.date) || !isStaffed(ward, cell)) return
  const { requests = [] } = cellAt(ward, cell.nurse, cell.date)
  const codes = [DAY_OFF, ...ward.shifts.map(({ code }) => code)]
  const standsBeside = (old: Request): boolean =>
    (old.wants === 'not' || request.wants === 'not') &&
    old.days.join() !== request.days.join() &&
    codes.some((code) => isGranted(ward, old, code) && isGranted(ward, request, code))
  const kept = requests.filter(standsBeside)
  setRequests(ward, cell, [...kept, request])
}

export function removeRequests(ward: Ward, cell: CellRef): void {
  if (cellAt(ward, cell.nurse, cell.date).requests) setRequests(ward, cell, [])
}

/** Leave that the solver granted goes with its request: the solver never takes away leave that nobody asks for. */
function setRequests(ward: Ward, cell: CellRef, requests: Request[]): void {
  const before = cellAt(ward, cell.nurse, cell.date)
  const held = shiftAt(ward, cell)
  const asksForIt = ({ wants, days }: Request): boolean => wants === 'this' && days.some((day) => day === held?.code)
  const granted = held?.kind === 'absence' && !before.locked && before.requests?.some(asksForIt)
  changeCell(ward, cell, granted && !requests.some(asksForIt) ? { requests, code: undefined } : { requests })
}
