// A shift's times from a date, and the dates on which it is in use. The changes work in place.
import { changeAllCells } from './all-cells'
import { assign } from './assign'
import { addDays, type IsoDate } from './calendar'
import { changeCell, type CellRef } from './cells'
import { changeTerms, isDated, shiftShown, type When } from './changes'
import type { ClockTime, Times } from './clock'
import { findShift } from './days'
import { holdsOn, shiftOn, type Dated } from './on-date'
import type { CoverLine, Shift, Ward } from './schema'
import { setTime } from './shift-edits'

/** The mark of a night has no dates, so it follows the times only where they are the shift's only ones. */
export function changeTime(shift: Shift, edge: keyof Times, time: ClockTime | undefined, when: When): void {
  const changed = { ...shiftShown(shift, when.shown) }
  setTime(changed, edge, time)
  if (!isDated(shift, when) && !shift.changes) assign(shift, { night: changed.night })
  // Later times keep the paid hours that went with them.
  const later = shift.changes?.find(({ from, times }) => from > when.shown && times !== undefined)
  if (later) later.minutes ??= shiftOn(shift, later.from).minutes
  changeTerms(shift, { times: changed.times, minutes: changed.minutes }, when)
}

/** The cells that hold the shift on days outside these dates. */
export function cellsOutside({ cells }: Ward, code: string, dates: Dated): CellRef[] {
  return Object.entries(cells).flatMap(([nurse, row]) =>
    Object.keys(row)
      .filter((date) => row[date].code === code && !holdsOn(dates, date))
      .map((date) => ({ nurse, date })),
  )
}

/** Its second cell and the cover for it alone follow. Outside the dates it goes from cells and requests. */
export function setShiftDates(ward: Ward, code: string, change: Dated): void {
  const shift = findShift(ward.shifts, code)
  if (!shift) return
  const was = { from: shift.from, until: shift.until }
  const dates = { ...was, ...change }
  assign(shift, dates)
  const tail = findShift(ward.shifts, shift.tail)
  if (tail && ward.shifts.every((other) => other === shift || other.tail !== tail.code))
    assign(tail, { from: dates.from, until: dates.until && addDays(dates.until, 1) })
  moveCover(ward, ({ counts }) => 'shifts' in counts && counts.shifts.join() === code, was, dates)
  changeAllCells(ward, (plain) => {
    for (const cell of cellsOutside(plain, code, dates)) {
      const next = { ...cell, date: addDays(cell.date, 1) }
      const hasTail = tail && plain.cells[cell.nurse]?.[next.date]?.code === tail.code
      for (const one of hasTail ? [cell, next] : [cell]) changeCell(plain, one, { code: undefined, locked: undefined })
    }
    dropRequests(plain, code, (date) => !holdsOn(dates, date))
  })
}

/** Lines that began or ended with the old dates, or reach beyond the new, take the new. One with no day left goes. */
export function moveCover(ward: Ward, isMeant: (line: CoverLine) => boolean, was: Dated, { from, until }: Dated): void {
  for (const line of ward.cover.filter(isMeant)) {
    if (line.from === was.from || (from && (line.from ?? '') < from)) assign(line, { from })
    if (line.until === was.until || (until && (line.until ?? until) >= until)) assign(line, { until })
  }
  const isEmpty = (line: Dated): boolean => Boolean(line.from && line.until && line.until < line.from)
  if (ward.cover.some(isEmpty)) ward.cover = ward.cover.filter((line) => !isEmpty(line))
}

function dropRequests(ward: Ward, code: string, isOut: (date: IsoDate) => boolean): void {
  for (const [nurse, row] of Object.entries(ward.cells)) {
    for (const [date, { requests }] of Object.entries(row)) {
      if (!requests?.some(({ days }) => days.includes(code)) || !isOut(date)) continue
      const left = requests.map((request) => ({ ...request, days: request.days.filter((day) => day !== code) }))
      changeCell(ward, { nurse, date }, { requests: left.filter(({ days }) => days.length > 0) })
    }
  }
}
