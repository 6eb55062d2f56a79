// Entering and withdrawing requests, in place.
import { addDays, isWithin } from './calendar'
import { cellAt, changeCell, isGranted, type CellRef } from './cells'
import { DAY_OFF, FREE } from './days'
import { isStaffed, shiftAt } from './edits'
import type { Request, Ward } from './schema'
import { asksForAbsence, isSameRequest, lockPartlyGranted } from './stretches'

/** Requests to add to a cell. With none, those that it has are withdrawn. */
export interface RequestEntry extends CellRef {
  readonly requests: readonly Request[]
}

/** A wish for leave joins the equal wishes beside it, to be granted or refused whole. */
export function addRequest(ward: Ward, cell: CellRef, request: Request): void {
  if (!isWithin(ward.period, cell.date) || !isStaffed(ward, cell)) return
  const { requests = [] } = cellAt(ward, cell.nurse, cell.date)
  const isLeave = request.weight !== 'must' && asksForAbsence(ward, request)
  setRequests(ward, cell, requestsWith(ward, requests, [isLeave ? { ...request, whole: true } : request]))
  lockPartlyGranted(ward, cell)
}

export function removeRequests(ward: Ward, cell: CellRef): void {
  if (cellAt(ward, cell.nurse, cell.date).requests) setRequests(ward, cell, [])
}

export function enterRequests(ward: Ward, entries: readonly RequestEntry[]): void {
  for (const { requests, ...cell } of entries) {
    if (requests.length === 0) removeRequests(ward, cell)
    for (const request of requests) addRequest(ward, cell, request)
  }
}

/** Wishes for days off in a row that are entered together are one wish. Each nurse's entries come in date order. */
export function joinDaysOff(entries: readonly RequestEntry[]): RequestEntry[] {
  return entries.map((entry, index) => {
    const neighbours = [-1, 1].flatMap((way) => {
      const other: RequestEntry | undefined = entries[index + way]
      return other?.nurse === entry.nurse && other.date === addDays(entry.date, way) ? other.requests : []
    })
    const isJoined = (request: Request): boolean =>
      request.wants === 'this' &&
      request.weight !== 'must' &&
      request.days.join() === FREE &&
      neighbours.some((other) => isSameRequest(other, request))
    return { ...entry, requests: entry.requests.map((one) => (isJoined(one) ? { ...one, whole: true } : one)) }
  })
}

/** A nurse can want only one thing of a day, but can turn down several others. Adding none leaves none. */
export function requestsWith(ward: Ward, before: readonly Request[], added: readonly Request[]): Request[] {
  const codes = [DAY_OFF, ...ward.shifts.map(({ code }) => code)]
  const standsBeside = (old: Request, request: Request): boolean =>
    (old.wants === 'not' || request.wants === 'not') &&
    old.days.join() !== request.days.join() &&
    codes.some((code) => isGranted(ward, old, code) && isGranted(ward, request, code))
  return added.reduce(
    (kept, request) => [...kept.filter((old) => standsBeside(old, request)), request],
    added.length > 0 ? [...before] : [],
  )
}

/** Whether the cell's leave is the solver's answer to one of these requests, and not the planner's own entry. */
export function holdsGrantedLeave(ward: Ward, cell: CellRef, requests: readonly Request[] = []): boolean {
  const held = shiftAt(ward, cell)
  if (held?.kind !== 'absence' || cellAt(ward, cell.nurse, cell.date).locked) return false
  return requests.some(({ wants, days }) => wants === 'this' && days.includes(held.code))
}

/** Leave that the solver granted goes with its request: the solver never takes away leave that nobody asks for. */
function setRequests(ward: Ward, cell: CellRef, requests: Request[]): void {
  const before = cellAt(ward, cell.nurse, cell.date).requests
  const losesLeave = holdsGrantedLeave(ward, cell, before) && !holdsGrantedLeave(ward, cell, requests)
  changeCell(ward, cell, losesLeave ? { requests, code: undefined } : { requests })
}
