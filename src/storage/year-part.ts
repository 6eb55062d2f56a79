// One year of one nurse's cells as JSON: the different cells, and for each day a place among them, from 1, or 0 for none.
// It is far smaller than the cells by date, which is what lets ten years open in time.
import type { IsoDate } from '../ward/calendar'
import type { Cell } from '../ward/schema'

/** Every month has 31 places, so that no calendar is needed. */
const MONTH = 31

const datesByYear = new Map<string, readonly IsoDate[]>()

export function yearText(cells: Readonly<Record<IsoDate, Cell>>, dates: readonly IsoDate[]): string {
  const byText = new Map<string, number>()
  const byCell = new Map<Cell, number>()
  const places = Array<number>(12 * MONTH).fill(0)
  for (const date of dates) {
    const cell = cells[date]
    if (!byCell.has(cell)) {
      const text = JSON.stringify(cell)
      if (!byText.has(text)) byText.set(text, byText.size + 1)
      byCell.set(cell, byText.get(text) ?? 0)
    }
    places[(Number(date.slice(5, 7)) - 1) * MONTH + Number(date.slice(8)) - 1] = byCell.get(cell) ?? 0
  }
  return `[[${[...byText.keys()].join()}],[${places.join()}]]`
}

/** Adds the year to a row. The cells are unchecked. */
export function readYear(year: string, text: string, row: Record<IsoDate, unknown>): void {
  const [cells, places] = JSON.parse(text) as [unknown[], number[]]
  const dates = datesIn(year)
  if (places.length !== dates.length) throw new Error(`The year ${year} is not whole.`)
  for (const [day, place] of places.entries()) if (place !== 0) row[dates[day]] = cells[place - 1] ?? null
}

function datesIn(year: string): readonly IsoDate[] {
  const twoDigits = (index: number): string => String(Math.floor(index) + 1).padStart(2, '0')
  const dates =
    datesByYear.get(year) ??
    Array.from({ length: 12 * MONTH }, (_, day) => `${year}-${twoDigits(day / MONTH)}-${twoDigits(day % MONTH)}`)
  datesByYear.set(year, dates)
  return dates
}
