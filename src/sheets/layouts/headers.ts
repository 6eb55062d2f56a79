// The rows of a view that hold dates. Each begins a block of the roster, which runs to the next.
import { daysFrom, isIsoDate } from '../../ward/calendar'
import { textAt, type Sheet } from '../book'
import { FEWEST_DAYS, daysAlong, weekdaysAlong, type Day } from '../dates/date-line'
import { firstWeekdays } from '../dates/month-and-weekday-names'
import { stepBetween } from '../dates/partial-date'
import { DATE_ORDERS, type ReadAnswers } from '../reading'
import { isNameHeading } from '../vocabulary'
import type { ReadContext } from './context'
import { transposeIn, type View } from './view'

export interface HeaderRow {
  /** Above the first row when the planner pointed at shifts that have no dates. */
  readonly row: number
  readonly days: readonly Day[]
  /** The rows beside it that name weekdays or give the dates again. */
  readonly extraRows: readonly number[]
}

type DatedRow = Pick<HeaderRow, 'row' | 'days'>

/** How many rows from its dates a header's weekdays may stand. */
const NEAR = 2
/** How many different letters M T W T F S S has. */
const WEEKDAY_INITIALS = 5

export function headersOf(view: View, { answers, dateParser }: ReadContext): HeaderRow[] {
  const { rows } = view.sheet
  const orders = answers.order ? [answers.order] : DATE_ORDERS
  const pointed = answers.date && transposeIn(view, answers.date).row
  const daysIn = (row: number, fewest: number): Day[] => daysAlong(rows[row] ?? [], fewest, orders, dateParser)
  if (answers.shifts) return [pointedHeader(view, answers.shifts, pointed, daysIn)]

  const dated = [...rows.keys()].map((row) => ({
    row,
    days: daysIn(row, row === pointed ? 2 : isSpeltOut(rows[row]) ? 1 : FEWEST_DAYS),
  }))
  let lines: DatedRow[] = dated.filter(({ row, days }) => days.length > 0 && row >= (pointed ?? 0))
  if (lines.length === 0) {
    lines = [...rows.keys()]
      .map((row) => ({ row, days: weekdaysAlong(rows[row]) }))
      .filter(({ days }) => days.length > 0)
  } else lines = withShortWeeks(lines, (row) => daysIn(row, 1), view.sheet)

  const headers: HeaderRow[] = []
  for (const line of lines) {
    const above = headers.at(-1)
    const isTwin =
      above && daysFrom(above.row + 1, line.row - 1).every((row) => namesWeekdays(view.sheet, row, line.days))
    if (above && !isTwin && isWeekdayRowAbove(view.sheet, above, line)) {
      headers[headers.length - 1] = { ...line, extraRows: [...above.extraRows, above.row] }
    } else if (!above || !isTwin) headers.push({ ...line, extraRows: [] })
    else {
      const [kept, other] =
        above.row === pointed || precisionOf(above) >= precisionOf(line) ? [above, line] : [line, above]
      headers[headers.length - 1] = { ...kept, extraRows: [...above.extraRows, other.row] }
    }
  }
  return headers.map((header) => withWeekdays(view.sheet, header))
}

/** Whether the upper row is the lower one's dates shown as weekdays, with no more than remarks between the two. */
function isWeekdayRowAbove(sheet: Sheet, upper: HeaderRow, { row, days }: DatedRow): boolean {
  const dateOn = (at: number): string | undefined => sheet.rows[at]?.[days[0].column]?.date
  return (
    dateOn(row) !== undefined &&
    dateOn(row) === dateOn(upper.row) &&
    namesWeekdays(sheet, upper.row, days) &&
    !namesWeekdays(sheet, row, days) &&
    daysFrom(upper.row + 1, row - 1).every((between) => days.every(({ column }) => !textAt(sheet, between, column)))
  )
}

/** A heading for names with whole dates beside it is no chance, however few they are. */
function isSpeltOut([first, second]: Sheet['rows'][number] = []): boolean {
  const isWholeDate = second?.date !== undefined || isIsoDate(second?.text ?? '')
  return isWholeDate && first !== undefined && first.text.length < 12 && isNameHeading(first.text)
}

function pointedHeader(
  view: View,
  corners: NonNullable<ReadAnswers['shifts']>,
  pointed: number | undefined,
  daysIn: (row: number, fewest: number) => Day[],
): HeaderRow {
  const [a, b] = corners.map((corner) => transposeIn(view, corner))
  const columns = daysFrom(Math.min(a.column, b.column), Math.max(a.column, b.column))
  for (const row of pointed === undefined ? daysFrom(0, Math.min(a.row, b.row) - 1).reverse() : [pointed]) {
    const days = daysIn(row, 2).filter(({ column }) => columns.includes(column))
    if (2 * days.length > columns.length) return withWeekdays(view.sheet, { row, days, extraRows: [] })
  }
  return withWeekdays(view.sheet, {
    row: Math.min(a.row, b.row) - 1,
    days: columns.map((column) => ({ column })),
    extraRows: [],
  })
}

/** Of two rows of dates, one with months tells more, and one that merely counts from 1 tells least. */
function precisionOf({ days }: Pick<HeaderRow, 'days'>): number {
  const { month, day } = days[0].date ?? {}
  return month === undefined ? Number(day !== 1) : 2
}

/** In stacked weeks, the month's first and last may have only a few days. They count when they join on. */
function withShortWeeks(lines: readonly DatedRow[], daysIn: (row: number) => Day[], sheet: Sheet): DatedRow[] {
  const [first, last] = [lines[0], lines[lines.length - 1]]
  if (lines.length < 2 && first.days.length > 16) return [...lines]
  const columns = lines.flatMap(({ days }) => days.map(({ column }) => column))
  // The heading of a total moves up to the last day, into a column that held a day before.
  const headings = new Set(['', ...sheet.rows[last.row].map((cell) => cell?.text)])
  const joining = (rows: readonly number[], joins: (days: readonly Day[]) => boolean): DatedRow[] => {
    for (const row of rows) {
      const days = daysIn(row).filter(({ column }) => columns.includes(column))
      const isAllDates = columns.every(
        (column) => headings.has(textAt(sheet, row, column)) || days.some((day) => day.column === column),
      )
      const isInOrder = days.slice(1).every((day, at) => follows([days[at]], [day]))
      if (days.length > 0 && isAllDates && isInOrder && joins(days)) return [{ row, days }]
    }
    return []
  }
  return [
    ...joining(daysFrom(0, first.row - 2), (days) => follows(days, first.days)),
    ...lines,
    ...joining(daysFrom(last.row + 2, sheet.rows.length - 1), (days) => follows(last.days, days)),
  ]
}

/** Whether the second header begins on the day after the first ends. Weekdays alone always do. */
export function follows(earlier: readonly Day[], later: readonly Day[]): boolean {
  const [from, to] = [earlier[earlier.length - 1].date, later[0].date]
  return from && to ? stepBetween(from, to) === 1 : !from && !to
}

function namesWeekdays(sheet: Sheet, row: number, days: readonly Day[]): boolean {
  const firstOfEach = days.filter(({ date }, at) => !date || date.day !== days[at - 1]?.date?.day)
  const words = firstOfEach.map(({ column }, offset) => ({ word: textAt(sheet, row, column), offset }))
  const written = words.filter(({ word }) => word !== '')
  // A few shifts such as S and T spell weekdays by chance, but they have a name beside them.
  const isLabelled = days.length < 14 && sheet.rows[row]?.some((cell, column) => cell && column < days[0].column)
  if (isLabelled && new Set(written.map(({ word }) => word)).size < WEEKDAY_INITIALS) return false
  // Where the sheet skips days, only the first few still stand at their offsets.
  const isWeek = (some: typeof words): boolean => firstWeekdays(some).length > 0
  return (
    2 * written.length > words.length &&
    (isWeek(written) || (written.length >= FEWEST_DAYS && isWeek(byDayNumber(words, firstOfEach))))
  )
}

function byDayNumber<Word extends { offset: number }>(words: readonly Word[], days: readonly Day[]): Word[] {
  const wraps = days.findIndex(({ date }, at) => at > 0 && (date?.day ?? Infinity) < (days[at - 1].date?.day ?? 0))
  const [from, to] = wraps < 0 ? [0, days.length] : 2 * wraps > days.length ? [0, wraps] : [wraps, days.length]
  return words.slice(from, to).map((word, at) => ({ ...word, offset: days[from + at].date?.day ?? at }))
}

function withWeekdays(sheet: Sheet, header: HeaderRow): HeaderRow {
  const near = daysFrom(header.row - NEAR, header.row + NEAR).filter((row) => row !== header.row)
  return {
    ...header,
    extraRows: [...header.extraRows, ...near.filter((row) => namesWeekdays(sheet, row, header.days))],
  }
}
