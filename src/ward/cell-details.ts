// What really happened on a nurse's day: the times worked, and a note.
import { cellAt, changeCell, type CellRef } from './cells'
import { clockTime, type Times } from './clock'
import { isTail } from './days'
import { wallTimesOf } from './duties'
import { otherHalf, shiftAt } from './edits'
import type { Ward } from './schema'

/** The cell that holds the times of this day's duty, which for a night of two cells is the first. Only work has times. */
export function dutyCellOf(ward: Ward, cell: CellRef): CellRef | undefined {
  const shift = shiftAt(ward, cell)
  if (!shift || !isTail(ward.shifts, shift.code)) return shift?.worked ? cell : undefined
  const first = otherHalf(ward, cell)
  return first && shiftAt(ward, first)?.worked ? first : undefined
}

export function plannedTimes(ward: Ward, duty: CellRef): Times | undefined {
  const times = wallTimesOf(ward, shiftAt(ward, duty), duty.date)
  return times && { start: clockTime(times.start), end: clockTime(times.end) }
}

/** In place. Times that are the planned ones are not kept. */
export function setDetails(ward: Ward, cell: CellRef, times: Times | undefined, note: string): void {
  if (note !== (cellAt(ward, cell.nurse, cell.date).note ?? '')) changeCell(ward, cell, { note })
  const duty = dutyCellOf(ward, cell)
  if (!duty) return
  const planned = plannedTimes(ward, duty)
  const isNew = !isSameTimes(times, cellAt(ward, duty.nurse, duty.date).times ?? planned)
  if (isNew) changeCell(ward, duty, { times: isSameTimes(times, planned) ? undefined : times })
}

export function isSameTimes(a?: Times, b?: Times): boolean {
  return a?.start === b?.start && a?.end === b?.end
}
