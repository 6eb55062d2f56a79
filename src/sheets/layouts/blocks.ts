// A view as blocks: each a header with its dates, and the rows under it with their roles.
import { msg } from '@lingui/core/macro'
import { keyOf } from '../../formats/text-keys'
import type { Text } from '../../messages/message'
import { daysBetween, daysFrom } from '../../ward/calendar'
import { LIMITS } from '../../ward/schema'
import { textAt, type Sheet } from '../book'
import type { Day } from '../dates/date-line'
import type { ReadQuestion } from '../reading'
import { isCount, isTotalLabel } from '../vocabulary'
import type { ReadContext } from './context'
import { dateBlocks, type DatedBlock, type UndatedBlock } from './date-blocks'
import { headersOf, type HeaderRow } from './headers'
import { linesOf, type Body } from './line-roles'
import { nameColumnOf } from './name-column'
import { lineName, transposeIn, viewOf, type View } from './view'

export interface SheetBlocks {
  readonly view: View
  readonly blocks: readonly DatedBlock[]
  readonly questions: readonly ReadQuestion[]
  readonly notes: readonly Text[]
}

/** Finds the blocks of one sheet at most once in each direction, for the layouts that share them. */
export class BlockCache {
  private readonly found = new Map<boolean, SheetBlocks | undefined>()

  constructor(
    private readonly sheet: Sheet,
    private readonly context: ReadContext,
  ) {}

  get(isTransposed: boolean): SheetBlocks | undefined {
    if (!this.found.has(isTransposed))
      this.found.set(isTransposed, blocksOf(viewOf(this.sheet, isTransposed), this.context))
    return this.found.get(isTransposed)
  }
}

function blocksOf(view: View, context: ReadContext): SheetBlocks | undefined {
  const headers = headersOf(view, context)
  const known = new Set(context.knownNames?.map(keyOf))
  const [questions, notes]: [ReadQuestion[], Text[]] = [[], []]
  const undated: UndatedBlock[] = []
  let hasLetters = false
  for (const [at, header] of headers.entries()) {
    const next = headers.at(at + 1)
    const end = next ? Math.min(next.row, ...next.extraRows) : view.sheet.rows.length
    const block = blockUnder(view, header, end, context, { known, hasLetters })
    const nurses = block?.lines.filter(({ role }) => role === 'nurse') ?? []
    // A later block with no nurses is kept, so that the planner is told of its rows.
    if (!block || (nurses.length === 0 && undated.length === 0)) continue
    const texts = nurses.flatMap(({ row }) => header.days.map(({ column }) => textAt(view.sheet, row, column)))
    hasLetters ||= texts.some(Boolean) && !texts.some(isCount)
    for (const { label } of nurses) known.add(keyOf(label))
    undated.push({ ...block, header: { ...header, days: daysOf(view, block, context, questions, notes) } })
  }
  const sized = undated.filter(({ header }) => header.days.length > 0 && header.days.length <= 2 * LIMITS.days)
  if (sized.length === 0) return undefined
  const { blocks, question } = dateBlocks(view, sized, context)
  const start = blocks[0].dates.find(Boolean) ?? ''
  const near = blocks.filter(({ dates }) =>
    dates.every((date) => !date || Math.abs(daysBetween(start, date)) < 2 * LIMITS.days),
  )
  return { view, blocks: near, questions: question ? [question, ...questions] : questions, notes }
}

function blockUnder(
  view: View,
  header: HeaderRow,
  end: number,
  { answers }: ReadContext,
  learnt: Pick<Body, 'known' | 'hasLetters'>,
): UndatedBlock | undefined {
  const { sheet } = view
  const pointedRows = answers.shifts?.map((corner) => transposeIn(view, corner).row)
  const all = pointedRows
    ? daysFrom(Math.min(...pointedRows), Math.max(...pointedRows))
    : daysFrom(header.row + 1, end - 1)
  const rows = all.filter((row) => !header.extraRows.includes(row) && !repeatsHeader(sheet, row, header))
  const dayColumns = header.days.map(({ column }) => column)
  const withShifts = rows.filter((row) =>
    dayColumns.some((column) => textAt(sheet, row, column) && !isCount(textAt(sheet, row, column))),
  )
  const names = answers.name
    ? { columns: [transposeIn(view, answers.name).column], quality: 1 }
    : nameColumnOf(sheet, withShifts.length > 2 ? withShifts : rows, [header.row, ...header.extraRows], dayColumns)
  if (!names) return undefined
  const lines = linesOf({ sheet, rows, dayColumns, names, ...learnt, verdicts: answers.lines ?? {} })
  return { header, names, lines }
}

/** The lower part of a header whose cells are merged downwards. */
function repeatsHeader({ rows }: Sheet, row: number, header: HeaderRow): boolean {
  return header.days.every(
    ({ column }) => rows[row]?.[column]?.merged && rows[row][column].text === rows[header.row]?.[column]?.text,
  )
}

/** The header's days, less hidden ones that are left over from a template, and with those that it failed to date. */
function daysOf(
  view: View,
  block: UndatedBlock,
  { answers }: ReadContext,
  questions: ReadQuestion[],
  notes: Text[],
): Day[] {
  const { sheet } = view
  const { row, days } = block.header
  const said = (column: number): boolean | undefined => answers.dayLines?.[column]
  const isHidden = ({ column }: Day): boolean => sheet.hiddenColumns?.includes(column) === true && said(column) !== true
  const isDouble = (day: Day): boolean =>
    days.some(
      (other) => !isHidden(other) && Math.abs(other.column - day.column) === 1 && other.date?.day === day.date?.day,
    )
  const [from, to] = [days.findIndex((day) => !isHidden(day)), days.findLastIndex((day) => !isHidden(day))]
  const kept = days.filter(
    (day, at) => said(day.column) !== false && !(isHidden(day) && (at < from || at > to || isDouble(day))),
  )
  for (const day of days) {
    const [line, heading] = [lineName(!view.isTransposed, day.column), textAt(sheet, row, day.column)]
    if (isHidden(day)) {
      notes.push(
        kept.includes(day)
          ? msg`${line} is hidden, and was read all the same.`
          : msg`${line} is hidden, and was left out.`,
      )
    } else if (!day.date && days.some(({ date }) => date)) {
      notes.push(msg`${line} is headed “${heading}”, and was taken as the day between its neighbours.`)
    }
  }

  const added = Object.keys(answers.dayLines ?? {})
    .map(Number)
    .filter((column) => said(column) && !days.some((day) => day.column === column))
  for (const column of strayColumns(sheet, block).filter((one) => said(one) === undefined)) {
    const heading = textAt(sheet, row, column)
    const isLikelyDay = /\d/.test(heading) && (column < days[0].column || column > days[days.length - 1].column)
    const choices = [isLikelyDay, !isLikelyDay].map((isDay) => ({
      label: isDay ? msg`It is a day` : msg`Leave it out`,
      answers: { dayLines: { ...answers.dayLines, [column]: isDay } },
    }))
    const line = lineName(!view.isTransposed, column)
    const text = heading
      ? msg`${line} holds shifts, but its heading, “${heading}”, does not fit the other dates. Is it a day of the roster?`
      : msg`${line} holds shifts, but it has no date. Is it a day of the roster?`
    questions.push({ about: 'dayLines', text, choices })
    if (isLikelyDay) added.push(column)
  }
  return [...kept, ...added.map((column) => ({ column }))].sort((a, b) => a.column - b.column)
}

/** Columns among or next to the days that hold shifts, and yet are not in the chain of dates. */
function strayColumns(sheet: Sheet, { header, names, lines }: UndatedBlock): number[] {
  const nurses = lines.filter(({ role }) => role === 'nurse').map(({ row }) => row)
  const keysIn = (column: number): string[] => nurses.map((row) => keyOf(textAt(sheet, row, column))).filter(Boolean)
  const columns = header.days.map(({ column }) => column)
  const codes = new Set(columns.flatMap(keysIn).filter((key) => !isCount(key)))
  return daysFrom(columns[0] - 1, columns[columns.length - 1] + 1).filter((column) => {
    if (columns.includes(column) || names.columns.includes(column) || sheet.hiddenColumns?.includes(column))
      return false
    const [heading, keys] = [textAt(sheet, header.row, column), keysIn(column)]
    const isLabelled = heading === '' ? column < columns[0] : !/\d/.test(heading) || isTotalLabel(heading)
    return !isLabelled && keys.length > 0 && keys.filter((key) => codes.has(key)).length >= 0.7 * keys.length
  })
}
