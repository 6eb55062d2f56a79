// One line for each nurse, date and shift, as other systems export it.
import { msg } from '@lingui/core/macro'
import { keyOf } from '../../formats/text-keys'
import type { Text } from '../../messages/message'
import { daysBetween, type IsoDate } from '../../ward/calendar'
import { LIMITS } from '../../ward/schema'
import { textAt, widthOf, type Sheet } from '../book'
import type { LeftOut } from '../reading'
import { isCount, isNameHeading, isShiftHeading, isTimeOfDay } from '../vocabulary'
import { LEFT_OUT, looksLikeCodes } from './block-layout'
import type { ReadContext } from './context'
import type { Candidate, Layout } from './layout'
import { dateColumnOf } from './list-dates'
import { nameAt, nameColumnOf, nameLikeness, type NameColumn } from './name-column'
import { RosterBuilder } from './roster-builder'
import { lineName } from './view'

export const list: Layout = {
  name: 'list',
  title: msg`A line for each nurse and date`,
  linesAreColumns: false,
  read: readList,
}

/** Enough lines to tell the columns by. */
const SAMPLE_ROWS = 2000
const MOST_COLUMNS = 40

interface Columns {
  readonly sheet: Sheet
  readonly rows: readonly number[]
  readonly dates: ReadonlyMap<number, IsoDate>
  readonly dateColumn: number
  readonly headingRow: number
}

function readList(sheet: Sheet, context: ReadContext): Candidate | undefined {
  const { answers } = context
  const dated = widthOf(sheet) <= MOST_COLUMNS || answers.layout ? dateColumnOf(sheet, context) : undefined
  if (!dated) return undefined
  const { column: dateColumn, dates, questions } = dated
  const rows = [...dates.keys()]
  const columns = { sheet, dates, dateColumn, rows: rows.slice(0, SAMPLE_ROWS), headingRow: rows[0] - 1 }
  const names = answers.name ? { columns: [answers.name.column], quality: 1 } : namesOf(columns)
  const shifts = answers.shifts
    ? [...new Set(answers.shifts.map(({ column }) => column))]
    : names && shiftsOf(columns, names)
  if (!names || !shifts) return undefined

  const builder = new RosterBuilder()
  const leftOut: LeftOut[] = []
  let name = ''
  let nameRow = 0
  for (let row = rows[0]; row < sheet.rows.length; row++) {
    // A report writes each name once, above that nurse's lines.
    if (nameAt(sheet, row, names)) [name, nameRow] = [nameAt(sheet, row, names), row]
    const date = dates.get(row)
    const shift = [...new Set(shifts.map((column) => textAt(sheet, row, column)))].filter(Boolean).join('-')
    if (date && name && answers.lines?.[row] !== false) {
      const nurse = builder.nurse({ name, place: { row: nameRow, column: names.columns[0] } })
      builder.add(nurse, date, shift, { row, column: shifts[0] })
    } else if (sheet.rows[row].some(Boolean)) {
      const text = leftOutText(lineName(false, row), date, name)
      leftOut.push({ place: { row, column: dateColumn }, line: row, text })
    }
  }

  const sorted = [...new Set(dates.values())].sort()
  if (daysBetween(sorted[0], sorted[sorted.length - 1]) > 2 * LIMITS.days) return undefined
  const gathered = builder.gathered(answers)
  if (!gathered) return undefined
  // In a roster with the days down, each date stands once.
  const isList =
    answers.layout !== undefined ||
    (sorted.length < 0.8 * rows.length && looksLikeCodes(gathered.nurses.flatMap(({ cells }) => cells.filter(Boolean))))
  const cells = gathered.nurses.reduce((sum, { places }) => sum + places.filter(Boolean).length, 0)
  return {
    ...gathered,
    // A list leaves out the days on which nobody works.
    missingDays: [],
    questions: [...questions, ...gathered.questions],
    datePlaces: rows.map((row) => ({ row, column: dateColumn })),
    leftOut,
    score: isList && cells > 0.7 * rows.length ? 3 * cells * names.quality : 0,
  }
}

function leftOutText(line: Text, date: IsoDate | undefined, name: string): Text {
  if (!date) return msg`${line} has no date, and was left out.`
  return name ? LEFT_OUT.unwanted(line) : msg`${line} has no name, and was left out.`
}

function textsIn({ sheet, rows }: Columns, column: number): string[] {
  return rows.map((row) => textAt(sheet, row, column))
}

/** How many different pairs of a date and a text there are, for each line. */
function pairsWithDate(columns: Columns, texts: readonly string[]): number {
  return new Set(texts.map((text, at) => `${columns.dates.get(columns.rows[at])} ${keyOf(text)}`)).size / texts.length
}

/** A name comes back on other dates, but not on the same one. */
function namesOf(columns: Columns): NameColumn | undefined {
  const { sheet, rows, dateColumn, headingRow } = columns
  const unfit = [...Array(widthOf(sheet)).keys()].filter((column) => {
    if (column === dateColumn) return true
    if (isNameHeading(textAt(sheet, headingRow, column))) return false
    const texts = textsIn(columns, column).filter(Boolean)
    const isWrittenOnce = texts.length < 0.3 * rows.length && texts.every((text) => nameLikeness(text) > 0.5)
    return (
      !isWrittenOnce &&
      (new Set(texts).size > 0.7 * rows.length || pairsWithDate(columns, textsIn(columns, column)) < 0.5)
    )
  })
  return nameColumnOf(sheet, rows, [headingRow], [Infinity, ...unfit])
}

/** The shift is what neither the nurse nor the date decides. It may be two columns, for its start and its end. */
function shiftsOf(columns: Columns, names: NameColumn): number[] | undefined {
  const { sheet, rows, dateColumn, headingRow } = columns
  const byName = rows.map((row) => nameAt(sheet, row, names))
  const [nurses, dates] = [new Set(byName).size, new Set(rows.map((row) => columns.dates.get(row))).size]
  const others = [...Array(widthOf(sheet)).keys()].filter(
    (column) => column !== dateColumn && !names.columns.includes(column),
  )
  const rated = others.map((column) => {
    const texts = textsIn(columns, column)
    const filled = texts.filter(Boolean)
    const codes = [...new Set(filled)]
    const variesByNurse = new Set(texts.map((text, at) => `${byName[at]} ${text}`)).size > nurses
    const isWeekday = codes.length >= 5 && pairsWithDate(columns, texts) * rows.length < dates + 0.5
    const isTime = filled.filter(isTimeOfDay).length > filled.length / 2
    const kind = isTime ? 0.5 : codes.every(isCount) ? 0.3 : 1
    const merit =
      (filled.length / rows.length) * kind * (variesByNurse ? 1 : 0.2) * (!isWeekday && looksLikeCodes(filled) ? 1 : 0)
    return { column, isTime, merit: merit * (isShiftHeading(textAt(sheet, headingRow, column)) && !isTime ? 4 : 1) }
  })
  const best = rated
    .filter(({ merit }) => merit > 0)
    .sort((a, b) => b.merit - a.merit)
    .at(0)
  if (!best?.isTime) return best && [best.column]
  return rated
    .filter(({ isTime }) => isTime)
    .slice(0, 2)
    .map(({ column }) => column)
}
