// Reads the date in a cell. Another notation is one file and its line here.
import type { SheetCell } from '../book'
import type { DateOrder } from '../reading'
import { dateCell } from './date-cell'
import { dayNumber } from './day-number'
import type { DateNotation, PartialDate } from './partial-date'
import { serialNumber } from './serial-number'
import { writtenDate } from './written-date'

/** The first that reads a cell decides. */
const NOTATIONS: readonly DateNotation[] = [dateCell, serialNumber, writtenDate, dayNumber]

const LONGEST_DATE = 60
const MOST_CACHED = 20_000

export function dateIn(cell: SheetCell, order: DateOrder): PartialDate | undefined {
  if (!couldBeDate(cell)) return undefined
  return NOTATIONS.reduce<PartialDate | undefined>((date, notation) => date ?? notation(cell, order), undefined)
}

function couldBeDate({ date, text }: SheetCell): boolean {
  return date !== undefined || (text.length <= LONGEST_DATE && /\p{Nd}/u.test(text))
}

/** Caches `dateIn` while one sheet is read, since a sheet repeats its texts and every layout asks about them. */
export class DateParser {
  private readonly dates = new Map<string, PartialDate | undefined>()

  dateIn(cell: SheetCell | undefined, order: DateOrder): PartialDate | undefined {
    if (!cell || !couldBeDate(cell)) return undefined
    const key = `${order} ${cell.date} ${cell.text}`
    if (this.dates.size > MOST_CACHED) this.dates.clear()
    if (!this.dates.has(key)) this.dates.set(key, dateIn(cell, order))
    return this.dates.get(key)
  }
}
