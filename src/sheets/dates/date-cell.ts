import type { SheetCell } from '../book'
import { partsOf, type PartialDate } from './partial-date'

/** A cell that the spreadsheet itself holds as a date. */
export function dateCell({ date }: SheetCell): PartialDate | undefined {
  return date === undefined ? undefined : partsOf(date)
}
