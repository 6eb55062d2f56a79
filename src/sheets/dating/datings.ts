// Every way of dating. Another is one file and its line here.
import type { SheetCell } from '../book'
import type { DateOrder } from '../reading'
import { dateCell } from './date-cell'
import { dayNumber } from './day-number'
import type { Dating, PartialDate } from './partial-date'
import { serialNumber } from './serial-number'
import { writtenDate } from './written-date'

/** The first that reads a cell decides. */
const DATINGS: readonly Dating[] = [dateCell, serialNumber, writtenDate, dayNumber]

const LONGEST_DATE = 60
const MOST_REMEMBERED = 20_000
const remembered = new Map<string, PartialDate | undefined>()

export function dateIn(cell: SheetCell | undefined, order: DateOrder): PartialDate | undefined {
  if (!cell || (!cell.date && (cell.text.length > LONGEST_DATE || !/\p{Nd}/u.test(cell.text)))) return undefined
  const key = `${order} ${cell.date} ${cell.text}`
  if (!remembered.has(key)) {
    if (remembered.size > MOST_REMEMBERED) remembered.clear()
    remembered.set(
      key,
      DATINGS.reduce<PartialDate | undefined>((date, dating) => date ?? dating(cell, order), undefined),
    )
  }
  return remembered.get(key)
}
