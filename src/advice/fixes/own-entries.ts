// The planner's own entries that may be the cause of a violation.
import type { Violation } from '../../planning/violations'
import { addDays, datesOf, isWithin } from '../../ward/calendar'
import { cellAt, type CellRef } from '../../ward/cells'
import { shiftAt } from '../../ward/edits'
import type { Ward } from '../../ward/schema'

/** Locked cells, but no absences: for a total the nurse's row, for cover the day, and else its cells and their neighbours. */
export function ownEntriesIn(ward: Ward, { nurse, cells, dates, line, total }: Violation): CellRef[] {
  const beside = (cell: CellRef): CellRef[] => [-1, 0, 1].map((days) => ({ ...cell, date: addDays(cell.date, days) }))
  const near =
    line !== undefined
      ? ward.nurses.map(({ id }) => ({ nurse: id, date: dates[0] }))
      : nurse !== null && total !== undefined
        ? datesOf(ward.period).map((date) => ({ nurse, date }))
        : cells.flatMap(beside)
  return near.filter(
    (cell) =>
      isWithin(ward.period, cell.date) &&
      cellAt(ward, cell.nurse, cell.date).locked &&
      shiftAt(ward, cell)?.kind !== 'absence',
  )
}
