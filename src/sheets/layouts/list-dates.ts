// The column of a list that holds its dates, and whether their days or their months come first.
import { msg } from '@lingui/core/macro'
import { longDatesText } from '../../messages/message'
import { addDays, daysBetween, type IsoDate } from '../../ward/calendar'
import { widthOf, type Sheet, type SheetCell } from '../book'
import type { DateParser } from '../dates/date-parser'
import { WHICH_YEAR } from '../dates/header-dates'
import { dateFrom, partsOf } from '../dates/partial-date'
import { dateSourceOf } from '../dates/title-dates'
import { DATE_ORDERS, type DateOrder, type ReadQuestion } from '../reading'
import { isCount, isTotalLabel } from '../vocabulary'
import type { ReadContext } from './context'

export interface DateColumn {
  readonly column: number
  /** By row. */
  readonly dates: ReadonlyMap<number, IsoDate>
  readonly questions: readonly ReadQuestion[]
}

interface Ordered {
  readonly order: DateOrder
  readonly dates: Map<number, IsoDate>
  readonly start: IsoDate
  readonly end: IsoDate
  readonly lacksYear: boolean
}

const SAMPLE_ROWS = 300
const FEWEST_LINES = 4

export function dateColumnOf(sheet: Sheet, context: ReadContext): DateColumn | undefined {
  const { answers, dateParser } = context
  const isDate = (cell?: SheetCell): boolean => DATE_ORDERS.some((order) => dateParser.dateIn(cell, order)?.month)
  const sample = sheet.rows.slice(0, SAMPLE_ROWS)
  // A date of birth or of printing comes back as often, but in fewer forms or in no run of days.
  const merits = [...Array(widthOf(sheet)).keys()].map((column) => {
    const dated = sample.flatMap((row) => (isDate(row[column]) ? [row[column]?.text] : []))
    // 7.5 under “Hours” is not the 7th of May.
    const isFigures =
      dated.every((text) => isCount(text ?? '')) && sample.some((row) => isTotalLabel(row[column]?.text ?? ''))
    return dated.length < FEWEST_LINES || isFigures ? 0 : dated.length + Math.min(31, new Set(dated).size)
  })
  const column = answers.date?.column ?? merits.indexOf(Math.max(1, ...merits))
  if (column < 0) return undefined

  const firstRow = sheet.rows.findIndex((row) => isDate(row[column]))
  const title = dateSourceOf(
    msg`the title`,
    sheet.rows.slice(0, Math.max(0, firstRow)).flatMap((row) => row.flatMap((cell) => cell?.text ?? [])),
  )
  const namedYear = [title, ...context.names].flatMap(({ years }) => years).at(0)
  const year = answers.start ? partsOf(answers.start).year : (namedYear ?? partsOf(context.today).year)
  const usual = new Intl.DateTimeFormat(context.locale).formatToParts(0)[0].type === 'month' ? 'mdy' : 'dmy'
  const readings = (answers.order ? [answers.order] : DATE_ORDERS)
    .flatMap((order) => datesIn(sheet, column, order, year, dateParser) ?? [])
    .sort(
      (a, b) =>
        b.dates.size - a.dates.size || spanOf(a) - spanOf(b) || Number(b.order === usual) - Number(a.order === usual),
    )
  const best = readings.at(0)
  if (!best) return undefined

  const questions: ReadQuestion[] = []
  const rival = readings.find(
    (other) =>
      differ(other, best) && other.dates.size === best.dates.size && spanOf(other) <= Math.max(31, 3 * spanOf(best)),
  )
  if (rival) {
    const choices = [best, rival].map((one) => ({ label: longDatesText(one), answers: { order: one.order } }))
    const text = msg`The dates could have the day first or the month first. Which days is this roster for?`
    questions.push({ about: 'order', text, choices })
  }
  if (best.lacksYear && namedYear === undefined && !answers.start) {
    const starts = [0, 1, -1].flatMap(
      (more) => dateFrom(year + more, partsOf(best.start).month, partsOf(best.start).day) ?? [],
    )
    const choices = starts.map((start) => ({
      label: longDatesText({ start, end: addDays(start, spanOf(best)) }),
      answers: { start },
    }))
    questions.push({ about: 'start', text: WHICH_YEAR, choices })
  }
  return { column, dates: best.dates, questions }
}

function differ(one: Ordered, other: Ordered): boolean {
  return [...one.dates].some(([row, date]) => other.dates.get(row) !== date)
}

function spanOf({ start, end }: Ordered): number {
  return daysBetween(start, end)
}

/** A line with no date under one that has it, as in a report by day, has the same date. */
function datesIn(
  sheet: Sheet,
  column: number,
  order: DateOrder,
  year: number,
  parser: DateParser,
): Ordered | undefined {
  const partials = sheet.rows.map((row) => parser.dateIn(row[column], order))
  const months = new Set(partials.map((date) => date?.month))
  const crossesNewYear = months.has(12) && months.has(1) && !months.has(6)
  const dates = new Map<number, IsoDate>()
  const known = new Map<object, IsoDate | undefined>()
  for (const [row, partial] of partials.entries()) {
    if (partial?.month && !known.has(partial)) {
      known.set(
        partial,
        dateFrom(partial.year ?? year + Number(crossesNewYear && partial.month < 6), partial.month, partial.day),
      )
    }
    const goesOn = !sheet.rows[row][column] && sheet.rows[row].filter(Boolean).length > 1
    const date = goesOn ? dates.get(row - 1) : partial && known.get(partial)
    if (date) dates.set(row, date)
  }
  const sorted = [...new Set(dates.values())].sort()
  const lacksYear = partials.some((date) => date?.month && !date.year)
  return sorted.length > 0 ? { order, dates, start: sorted[0], end: sorted[sorted.length - 1], lacksYear } : undefined
}
