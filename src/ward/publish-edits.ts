// Making a version, going back to one, and keeping them true when the ward changes. All work in place.
import { plainOf } from './all-cells'
import { addDays, datesOf } from './calendar'
import { cellAt, changeCell, type CellRef } from './cells'
import { DAY_OFF, findShift, isTail, nameOf } from './days'
import { isStaffed, otherHalf, shiftAt, type Entry } from './edits'
import { changesFrom, publishedOf, type ChangeSincePublished, type Published } from './published'
import type { PublishedCode, Ward } from './schema'
import { isSickness } from './sickness'

/** With `insteadOf`, the cell keeps its absence. */
export type RevertedCell = Entry & { readonly insteadOf?: string }

export function publish(ward: Ward, at: Date): void {
  const plain = plainOf(ward)
  const dates = datesOf(ward.period)
  const codes: string[] = []
  const placeOf = (code = DAY_OFF): number => (code === DAY_OFF ? 0 : codes.indexOf(code) + 1 || codes.push(code))
  const rows = Object.fromEntries(
    ward.nurses.map(({ id }) => [id, dates.map((date) => placeOf(cellAt(plain, id, date).code))]),
  )
  ward.published ??= []
  ward.published.push({ at: at.toISOString(), period: { ...ward.period }, codes, rows })
}

/**
 * The cells that going back gives another code. Days before `from` and absences stay, and so a shift of two cells that
 * one of them would split stays or is left out whole. A deleted shift leaves days off, and so does a nurse who is no
 * longer on the staff. Under an absence, only the code that it stands in for goes back.
 */
export function cellsToRevert(ward: Ward, published: Published, from = ward.period.start): RevertedCell[] {
  const isAway = (cell: CellRef): boolean => shiftAt(ward, cell)?.kind === 'absence'
  const stays = (cell: CellRef): boolean => cell.date < from || isAway(cell)
  const isHalfOfPast = (cell: CellRef): boolean =>
    (otherHalf(ward, cell)?.date ?? cell.date) < from && from > ward.period.start
  const codeFor = ({ nurse, date, was }: ChangeSincePublished): string => {
    if (typeof was !== 'string' || !isStaffed(ward, { nurse, date })) return DAY_OFF
    const [before, after] = [-1, 1].map((days) => ({ nurse, date: addDays(date, days) }))
    const head = stays(before) ? cellAt(ward, nurse, before.date).code : published.codeAt(nurse, before.date)
    const isHeadGone = head !== undefined && ward.shifts.find(({ code }) => code === head)?.tail !== was
    const isTailGone = findShift(ward.shifts, was)?.tail !== undefined && isAway(after) && !isAway({ nurse, date })
    return (isTail(ward.shifts, was) && isHeadGone && !isAway({ nurse, date })) || isTailGone ? DAY_OFF : was
  }
  return changesFrom(ward, published).flatMap((change): RevertedCell[] => {
    const { nurse, date, now } = change
    if (date < from || isHalfOfPast(change)) return []
    const [code, { insteadOf = code }] = [codeFor(change), cellAt(ward, nurse, date)]
    if (!isAway(change)) return code === now ? [] : [{ nurse, date, code }]
    return insteadOf === code ? [] : [{ nurse, date, code: now, insteadOf: code }]
  })
}

/**
 * Solve goes by the latest version, so all that then differs from that one is locked, and so is an absence. The other
 * cells that go back lose the locks which their edits gave them.
 */
export function revertCells(ward: Ward, steps: readonly RevertedCell[], from = ward.period.start): void {
  for (const { nurse, date, ...step } of steps) {
    const shift = findShift(ward.shifts, step.code)
    const replaced = shift && isSickness(shift) ? (cellAt(ward, nurse, date).code ?? DAY_OFF) : undefined
    changeCell(ward, { nurse, date }, { insteadOf: replaced, ...step, locked: shift?.kind === 'absence' || undefined })
  }
  const latest = publishedOf(ward)
  const apart = latest ? changesFrom(ward, latest) : []
  for (const cell of apart) {
    if (cell.date >= from && isStaffed(ward, cell) && !cellAt(ward, cell.nurse, cell.date).locked) {
      changeCell(ward, cell, { locked: true })
    }
  }
}

export function recodePublished(ward: Ward, from: string, to: PublishedCode): void {
  for (const { codes } of ward.published ?? []) if (codes.includes(from)) codes[codes.indexOf(from)] = to
}

/** For a shift that is about to be deleted: the nurses were told of it, and its code may go to another. */
export function keepPublishedName(ward: Ward, code: string): void {
  const shift = findShift(ward.shifts, code)
  if (shift) recodePublished(ward, code, { name: nameOf(shift), kind: shift.kind })
}

export function removePublishedNurse(ward: Ward, id: string): void {
  for (const { rows } of ward.published ?? []) delete rows[id]
}
