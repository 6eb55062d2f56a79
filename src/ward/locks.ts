// Locking and unlocking, in place. A range that is locked and unlocked again keeps the locks that it held before.
import { isWithin } from './calendar'
import { cellAt, changeCell, type CellRef } from './cells'
import { shiftAt } from './edits'
import type { Ward } from './schema'

export function lockRange(ward: Ward, range: readonly CellRef[]): void {
  const cells = range.filter(({ date }) => isWithin(ward.period, date))
  const lockLayer = cells.length > 1 ? topLayer(ward, cells) + 1 : undefined
  for (const cell of cells) if (!isLocked(ward, cell)) changeCell(ward, cell, { locked: true, lockLayer })
}

/** Returns the cells that stay locked: those of an earlier layer, and the absences of a range. */
export function unlockRange(ward: Ward, range: readonly CellRef[]): CellRef[] {
  const cells = range.filter((cell) => isWithin(ward.period, cell.date) && isLocked(ward, cell))
  const layer = topLayer(ward, cells)
  const isAbsence = (cell: CellRef): boolean => shiftAt(ward, cell)?.kind === 'absence'
  const sparesAbsences = layer === 0 && !cells.every(isAbsence)
  const kept: CellRef[] = []
  for (const cell of cells) {
    if (layerOf(ward, cell) < layer || (sparesAbsences && isAbsence(cell))) kept.push(cell)
    else changeCell(ward, cell, { locked: undefined })
  }
  return kept
}

function isLocked(ward: Ward, { nurse, date }: CellRef): boolean {
  return cellAt(ward, nurse, date).locked === true
}

function layerOf(ward: Ward, { nurse, date }: CellRef): number {
  return cellAt(ward, nurse, date).lockLayer ?? 0
}

function topLayer(ward: Ward, cells: readonly CellRef[]): number {
  return cells.reduce((top, cell) => Math.max(top, layerOf(ward, cell)), 0)
}
