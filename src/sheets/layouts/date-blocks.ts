// Gives the blocks of a view their dates. Weeks that follow one another are dated together.
import { msg } from '@lingui/core/macro'
import { addDays, daysFrom, type IsoDate } from '../../ward/calendar'
import { textAt } from '../book'
import type { Heading } from '../dates/guesses'
import { dateHeader } from '../dates/header-dates'
import { fits } from '../dates/partial-date'
import { dateSourceOf, type DateSource } from '../dates/title-dates'
import type { ReadQuestion } from '../reading'
import type { ReadContext } from './context'
import { follows, type HeaderRow } from './headers'
import type { SheetLine } from './line-roles'
import type { NameColumn } from './name-column'
import type { View } from './view'

export interface UndatedBlock {
  readonly header: HeaderRow
  readonly names: NameColumn
  readonly lines: readonly SheetLine[]
}

export interface DatedBlock extends UndatedBlock {
  /** For each of the header's days; undefined for one that is no day after all. */
  readonly dates: readonly (IsoDate | undefined)[]
}

export function dateBlocks(
  view: View,
  undated: readonly UndatedBlock[],
  context: ReadContext,
): { blocks: DatedBlock[]; question?: ReadQuestion } {
  const blocks: DatedBlock[] = []
  let question: ReadQuestion | undefined
  for (const series of seriesOf(undated)) {
    const previous = blocks.at(-1)
    const title = titleOf(view, series[0], previous)
    const headings = series.flatMap((block) => headingsOf(view, block))
    const { row, days } = series[0].header
    const showsMonth =
      days.some(({ column, date }) => date?.month && !/^\D*\d{0,2}\D{0,4}$/.test(textAt(view.sheet, row, column))) ||
      days.every(({ column }) => !view.sheet.rows[row]?.[column]?.date)
    const header = { headings, showsMonth, sources: previous ? [title] : [title, ...context.names] }
    const own = dateHeader(header, context.today, previous ? undefined : context.answers.start)
    if (!previous) question = own.question
    const start = previous && own.question ? startAfter(blocks, headings[0]) : undefined
    const dates = [...(start ? dateHeader(header, context.today, start) : own).dates]
    blocks.push(...series.map((block) => ({ ...block, dates: dates.splice(0, block.header.days.length) })))
  }
  return { blocks, question }
}

function seriesOf(blocks: readonly UndatedBlock[]): UndatedBlock[][] {
  const series: UndatedBlock[][] = []
  for (const [at, block] of blocks.entries()) {
    const earlier = at > 0 ? blocks[at - 1].header.days : undefined
    // A whole month of day numbers seems to be followed by any other, itself included.
    const isWholeMonth = earlier && earlier.length >= 28 && earlier[0].date?.month === undefined
    if (earlier && !isWholeMonth && follows(earlier, block.header.days)) series[series.length - 1].push(block)
    else series.push([block])
  }
  return series
}

/** A later block that does not date itself begins where an earlier one does, or else soon after the last. */
function startAfter(blocks: readonly DatedBlock[], { date }: Heading): IsoDate | undefined {
  const starts = blocks.flatMap(({ dates }) => dates.find(Boolean) ?? [])
  const end = blocks[blocks.length - 1].dates.findLast(Boolean) ?? starts[0]
  const later = daysFrom(1, 366).map((days) => addDays(end, days))
  return [...starts.toReversed(), ...later].find((start) => !date || fits(date, start))
}

function headingsOf({ sheet }: View, { header, lines }: UndatedBlock): Heading[] {
  const rows = lines.filter(({ role }) => role === 'nurse').map(({ row }) => row)
  const wordRows = [header.extraRows[0], header.extraRows[1], header.row]
  return header.days.map(({ column, date }) => ({
    date,
    words: [date?.word, ...wordRows.map((row) => textAt(sheet, row, column))],
    isSpare: sheet.hiddenColumns?.includes(column) === true || rows.every((row) => textAt(sheet, row, column) === ''),
  }))
}

/** All that is written above a block and in its corner, and where the days run down, above its names. */
function titleOf({ sheet, isTransposed }: View, { header, names }: UndatedBlock, previous?: DatedBlock): DateSource {
  const dayColumns = new Set(header.days.map(({ column }) => column))
  const top = (previous?.lines.findLast(({ role }) => role === 'nurse')?.row ?? -1) + 1
  const above = daysFrom(top, Math.max(header.row, ...header.extraRows)).map((row) => {
    const cells = (sheet.rows[row] ?? []).flatMap((cell, column) => (cell && !cell.merged ? [{ ...cell, column }] : []))
    const onDays = cells.filter(({ column }) => dayColumns.has(column))
    const isPerDay = row === header.row || 2 * onDays.length > dayColumns.size
    return cells.filter((cell) => !(isPerDay && onDays.includes(cell))).map(({ text }) => text)
  })
  const aboveNames = isTransposed && !previous ? daysFrom(0, names.columns[0] - 1) : []
  const beside = aboveNames.map((column) =>
    sheet.rows.slice(header.row + 1).flatMap((row) => (row[column] && !row[column].merged ? [row[column].text] : [])),
  )
  return dateSourceOf(
    msg`the title`,
    [...above, ...beside].map((texts) => `${texts.join(' ')} |`),
  )
}
