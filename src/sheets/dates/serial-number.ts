import { addDays } from '../../ward/calendar'
import type { SheetCell } from '../book'
import { partsOf, type PartialDate } from './partial-date'

/** A date that has lost its format, and shows as the days since 1900: from 1982 to 2064. */
export function serialNumber({ text }: SheetCell): PartialDate | undefined {
  const [, thousands, rest] = /^([3-5]\d)[,. ]?(\d{3})(?:[.,]0+)?$/.exec(text) ?? []
  return thousands ? partsOf(addDays('1899-12-30', Number(thousands + rest))) : undefined
}
