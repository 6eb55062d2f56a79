// One year of one nurse's cells as JSON: the different cells, and for each day a place among them, from 1, or 0 for none.
// It is far smaller than the cells by date, which is what lets ten years open in time.
import type { IsoDate } from '../ward/calendar'
import type { Cell } from '../ward/schema'

type Cells = Readonly<Record<IsoDate, Cell | undefined>>

/** Every month has 31 places, so that no calendar is needed. */
const MONTH = 31

/** Spells out each year's dates once, for all the nurses of a ward. */
export class YearParts {
  private readonly datesByYear = new Map<string, readonly IsoDate[]>()

  hasCells(year: string, row: Cells): boolean {
    return this.datesIn(year).some((date) => row[date])
  }

  /** Undefined for a year with no cells. */
  text(year: string, row: Cells): string | undefined {
    const byText = new Map<string, number>()
    const byCell = new Map<Cell, number | undefined>()
    const places = this.datesIn(year).map((date) => {
      const cell = row[date]
      if (cell && !byCell.has(cell)) {
        const text = JSON.stringify(cell)
        if (!byText.has(text)) byText.set(text, byText.size + 1)
        byCell.set(cell, byText.get(text))
      }
      return cell ? byCell.get(cell) : 0
    })
    return byText.size === 0 ? undefined : `[[${[...byText.keys()].join()}],[${places.join()}]]`
  }

  /** Adds the year to a row. The cells are unchecked. */
  read(year: string, text: string, row: Record<IsoDate, unknown>): void {
    const [cells, places] = JSON.parse(text) as [unknown[], number[]]
    const dates = this.datesIn(year)
    if (places.length !== dates.length) throw new Error(`The year ${year} is not whole.`)
    for (const [day, place] of places.entries()) if (place !== 0) row[dates[day]] = cells[place - 1] ?? null
  }

  private datesIn(year: string): readonly IsoDate[] {
    const twoDigits = (index: number): string => String(Math.floor(index) + 1).padStart(2, '0')
    const dates =
      this.datesByYear.get(year) ??
      Array.from({ length: 12 * MONTH }, (_, day) => `${year}-${twoDigits(day / MONTH)}-${twoDigits(day % MONTH)}`)
    this.datesByYear.set(year, dates)
    return dates
  }
}
