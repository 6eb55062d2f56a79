import { addDays, dayOfMonth, daysBetween, isIsoDate, type IsoDate } from '../../ward/calendar'
import type { SheetCell } from '../book'
import type { DateOrder } from '../reading'

/** As much of a date as one cell gives. */
export interface PartialDate {
  readonly year?: number
  readonly month?: number
  /** Of the month; or of the period, where a header merely counts. */
  readonly day: number
  /** A word beside it, which may name its weekday. */
  readonly word?: string
}

/** One way in which a cell can hold a date. */
export type DateNotation = (cell: SheetCell, order: DateOrder) => PartialDate | undefined

const LEAP_YEAR = 2000

export function partsOf(date: IsoDate): Required<Omit<PartialDate, 'word'>> {
  return { year: Number(date.slice(0, 4)), month: Number(date.slice(5, 7)), day: dayOfMonth(date) }
}

export function dateFrom(year: number, month: number, day: number): IsoDate | undefined {
  const date = [year, month, day].map((part) => String(part).padStart(2, '0')).join('-')
  return isIsoDate(date) ? date : undefined
}

export function isPossible({ year = LEAP_YEAR, month = 1, day }: PartialDate): boolean {
  return year >= 1900 && year < 2200 && dateFrom(year, month, day) !== undefined
}

export function fits(partial: PartialDate, date: IsoDate): boolean {
  const { year, month, day } = partsOf(date)
  return partial.day === day && (partial.month ?? month) === month && (partial.year ?? year) === year
}

export function isLastOfMonth(date: IsoDate): boolean {
  return addDays(date, 1).endsWith('-01')
}

/** The fewest days that can lie from one to the other. */
export function stepBetween(from: PartialDate, to: PartialDate): number {
  if (from.month === undefined || to.month === undefined) {
    const intoNextMonth = to.day < from.day && from.day >= 26
    return intoNextMonth ? Math.max(0, 28 - from.day) + to.day : to.day - from.day
  }
  if (from.month === to.month && from.year === to.year) return to.day - from.day
  const known = from.year !== undefined && to.year !== undefined
  const plainYear =
    (from.month === 2 && from.day === 29) || (to.month === 2 && to.day === 29) ? LEAP_YEAR : LEAP_YEAR + 1
  const [fromYear, toYear] = known ? [from.year, to.year] : [plainYear, plainYear + Number(to.month < from.month)]
  return daysBetween(dateFrom(fromYear, from.month, from.day) ?? '', dateFrom(toYear, to.month, to.day) ?? '')
}
