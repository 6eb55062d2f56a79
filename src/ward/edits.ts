// What the planner does to cells by hand. Each function changes the ward, or a draft of it, in place.
import { addDays, datesOf, isWithin } from './calendar'
import { cellAt, changeCell, isHeld, isOnStaff, type CellRef } from './cells'
import { DAY_OFF, findShift } from './days'
import type { Shift, Ward } from './schema'
import { lockPartlyGranted } from './stretches'

export interface Entry extends CellRef {
  readonly code: string
}

/** A day off has none. */
export function shiftAt(ward: Ward, { nurse, date }: CellRef): Shift | undefined {
  const { code } = cellAt(ward, nurse, date)
  return code ? findShift(ward.shifts, code) : undefined
}

export function isStaffed(ward: Ward, { nurse, date }: CellRef): boolean {
  return ward.nurses.some((candidate) => candidate.id === nurse && isOnStaff(candidate, date))
}

/** The other cell of a shift that takes two, when both are in place. */
export function otherHalf(ward: Ward, cell: CellRef): CellRef | undefined {
  const shift = shiftAt(ward, cell)
  if (!shift) return undefined
  const [before, after] = [shifted(cell, -1), shifted(cell, 1)]
  if (shift.tail !== undefined && shiftAt(ward, after)?.code === shift.tail) return after
  return shiftAt(ward, before)?.tail === shift.code ? before : undefined
}

/** Writes and locks codes, each nurse's in date order. A shift that takes two cells comes and goes whole. */
export function enterCodes(ward: Ward, entries: readonly Entry[]): void {
  let tail: CellRef | undefined
  for (const entry of entries) {
    if (entry.nurse === tail?.nurse && entry.date === tail.date) continue
    const filled = filledBy(ward, entry)
    for (const cell of filled) overwrite(ward, cell, cell.code)
    tail = filled.at(1)
  }
}

/** The cells that an entry would write: its own, and the halves of two-cell shifts that it would leave behind. */
export function writesOf(ward: Ward, entry: Entry): Entry[] {
  const filled = filledBy(ward, entry)
  const halves = filled
    .flatMap((cell) => halfLeftBy(ward, cell, cell.code) ?? [])
    .filter(({ date }) => !filled.some((cell) => cell.date === date))
  return [...filled, ...halves.map((half) => ({ ...half, code: DAY_OFF }))]
}

/**
 * Takes the shifts out of cells, which lock as days off like any other edit; sickness gives back what it replaced.
 * Where there is no shift to take out, it
 * takes off the locks instead, and an earlier day becomes unknown again.
 */
export function clearCells(ward: Ward, cells: readonly CellRef[]): void {
  const taken = cells.filter((cell) => shiftAt(ward, cell))
  for (const cell of taken) overwrite(ward, cell, cellAt(ward, cell.nurse, cell.date).insteadOf ?? DAY_OFF)
  if (taken.length > 0) return
  for (const cell of cells) {
    const isOpen = isWithin(ward.period, cell.date) && !cellAt(ward, cell.nurse, cell.date).locked
    if (!isOpen) changeCell(ward, cell, { code: undefined, locked: undefined })
  }
}

export function setLocks(ward: Ward, cells: readonly CellRef[], locked: boolean): void {
  for (const cell of cells) {
    if (isWithin(ward.period, cell.date)) changeCell(ward, cell, { locked: locked || undefined })
  }
}

/** Takes out every shift that the solver could put back, so that it starts afresh. */
export function clearUnlocked(ward: Ward, from = ward.period.start): void {
  const dates = datesOf(ward.period).filter((date) => date >= from)
  for (const { id: nurse } of ward.nurses) {
    for (const date of dates) {
      const shift = shiftAt(ward, { nurse, date })
      if (shift?.kind === 'absence' || shift?.byHand || isHeld(cellAt(ward, nurse, date))) continue
      const half = otherHalf(ward, { nurse, date })
      if (half && cellAt(ward, nurse, half.date).times) continue
      // Its days off go too, or the periods beside it would go on counting them.
      changeCell(ward, { nurse, date }, { code: undefined })
    }
  }
}

function filledBy(ward: Ward, entry: Entry): Entry[] {
  if (!isStaffed(ward, entry)) return []
  const code = findShift(ward.shifts, entry.code)?.tail
  if (code === undefined) return [entry]
  const next = shifted(entry, 1)
  return next.date > ward.period.end || !isStaffed(ward, next) ? [entry] : [entry, { ...next, code }]
}

function halfLeftBy(ward: Ward, cell: CellRef, code: string): CellRef | undefined {
  const half = shiftAt(ward, cell)?.code === code ? undefined : otherHalf(ward, cell)
  return half && isWithin(ward.period, half.date) ? half : undefined
}

function overwrite(ward: Ward, cell: CellRef, code: string): void {
  const half = halfLeftBy(ward, cell, code)
  if (half) changeCell(ward, half, { code: DAY_OFF, locked: undefined })
  const replacesAbsence = shiftAt(ward, cell)?.kind === 'absence'
  changeCell(ward, cell, isWithin(ward.period, cell.date) ? { code, locked: true } : { code })
  if (replacesAbsence) lockPartlyGranted(ward, cell)
}

function shifted({ nurse, date }: CellRef, days: number): CellRef {
  return { nurse, date: addDays(date, days) }
}
