// Entering and withdrawing requests, in place.
import { isWithin } from './calendar'
import { cellAt, changeCell, type CellRef } from './cells'
import { isStaffed, shiftAt } from './edits'
import type { Request, Ward } from './schema'

/** A nurse can want only one thing of a day, but can turn down several. */
export function addRequest(ward: Ward, cell: CellRef, request: Request): void {
  if (!isWithin(ward.period, cell.date) || !isStaffed(ward, cell)) return
  const { requests = [] } = cellAt(ward, cell.nurse, cell.date)
  const kept = requests.filter(
    ({ wants, days }) => request.wants === 'not' && wants === 'not' && days.join() !== request.days.join(),
  )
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
