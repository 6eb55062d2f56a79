// A wish for a stretch of days: equal requests with `whole` on days in a row. It is granted or refused as one.
import { addDays, isWithin, type IsoDate } from './calendar'
import { cellAt, changeCell, isGranted, isGrantedOn, type CellRef } from './cells'
import { DAY_OFF, findShift } from './days'
import type { Request, Ward } from './schema'

/** The dates of the wish that this request is part of, in order. The edges of the open period end a stretch. */
export function stretchOf(ward: Ward, { nurse, date }: CellRef, request: Request): IsoDate[] {
  if (!request.whole || request.weight === 'must') return [date]
  const isPart = (day: IsoDate): boolean =>
    isWithin(ward.period, day) === isWithin(ward.period, date) &&
    (cellAt(ward, nurse, day).requests ?? []).some((other) => other.whole && isSameRequest(other, request))
  const dates = [date]
  for (let day = addDays(date, -1); isPart(day); day = addDays(day, -1)) dates.unshift(day)
  for (let day = addDays(date, 1); isPart(day); day = addDays(day, 1)) dates.push(day)
  return dates
}

/** Whether every day of its stretch holds what was asked. `codeOn` reads another roster than the ward's own. */
export function isRequestGranted(
  ward: Ward,
  cell: CellRef,
  request: Request,
  codeOn?: (date: IsoDate) => string,
): boolean {
  return stretchOf(ward, cell, request).every((date) => isGrantedOn(ward, { nurse: cell.nurse, date }, request, codeOn))
}

export function isSameRequest(a: Request, b: Request): boolean {
  return a.wants === b.wants && a.weight === b.weight && a.days.join() === b.days.join()
}

export function asksForAbsence({ shifts }: Ward, { wants, days }: Request): boolean {
  return wants === 'this' && days.every((code) => findShift(shifts, code)?.kind === 'absence')
}

/**
 * For after a hand edit of the cell. Where that leaves a stretch of leave granted in part, the granted days lock: the
 * solver would otherwise take them back, since part of a wish is worth nothing to it.
 */
export function lockPartlyGranted(ward: Ward, { nurse, date }: CellRef): void {
  for (const request of cellAt(ward, nurse, date).requests ?? []) {
    if (!asksForAbsence(ward, request)) continue
    const dates = stretchOf(ward, { nurse, date }, request)
    const granted = dates.filter((day) => isGranted(ward, request, cellAt(ward, nurse, day).code ?? DAY_OFF))
    if (granted.length === dates.length) continue
    for (const day of granted) changeCell(ward, { nurse, date: day }, { locked: true })
  }
}
