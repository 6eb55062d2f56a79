// Making a version, going back to one, and keeping them true when the ward changes. All work in place.
import { plainOf } from './all-cells'
import { addDays, datesOf } from './calendar'
import { cellAt, changeCell } from './cells'
import { DAY_OFF, findShift, isTail, nameOf } from './days'
import { isStaffed, type Entry } from './edits'
import { changesFrom, type Published } from './published'
import type { PublishedCode, Ward } from './schema'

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

/** What going back writes. A deleted shift leaves days off, and so does a nurse who is no longer on the staff. */
export function wayBack(ward: Ward, published: Published): Entry[] {
  return changesFrom(ward, published).flatMap(({ nurse, date, was, now }) => {
    const isGone =
      typeof was !== 'string' ||
      (isTail(ward.shifts, was) && typeof published.codeAt(nurse, addDays(date, -1)) === 'object')
    const code = isGone || !isStaffed(ward, { nurse, date }) ? DAY_OFF : was
    return code === now ? [] : [{ nurse, date, code }]
  })
}

/** The locks go with the edits that set them. An absence is locked, as it is when she enters it. */
export function goBack(ward: Ward, entries: readonly Entry[]): void {
  const absences = new Set(ward.shifts.filter(({ kind }) => kind === 'absence').map(({ code }) => code))
  for (const entry of entries)
    changeCell(ward, entry, { code: entry.code, locked: absences.has(entry.code) || undefined })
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
