// Excel workbooks that look like the grid. The planner's words go into text cells, so none is ever taken for a formula.
import { t } from '@lingui/core/macro'
import writeXlsxFile, { type Cell, type CellObject, type Row } from 'write-excel-file/universal'
import { dateFormat } from '../../messages/date-formats'
import { say } from '../../messages/translator'
import { plainInkOn } from '../../ward/colours'
import type { Ward } from '../../ward/schema'
import {
  TOTALS,
  exportedRoster,
  type ExportOptions,
  type ExportedCover,
  type ExportedDay,
  type ExportedRoster,
  type ExportedRow,
} from './exported-roster'
import { HEADINGS } from './headings'
import { HOLIDAY_COLOUR, holidayLines, markLines, type LegendLine } from './legend'
import { noteSheet } from './note-sheet'
import { NURSES_ON_A_PAGE, daySlices } from './pages'
import { printSetup } from './print-setup'
import { requestSheetOf } from './request-sheet'
import { textWidth } from './text-width'

interface SheetStyle {
  readonly sheet: string
  readonly legend: readonly LegendLine[]
  /** In characters. */
  readonly dayWidth: number
}

const WEEKEND_COLOUR = '#e2e5eb'
const SOFT_INK = '#4a5366'
const SHORT_INK = '#c62828'
const BOXED: CellObject = { borderStyle: 'thin', borderColor: '#b9bfca', alignVertical: 'center' }
const CENTRED: CellObject = { ...BOXED, align: 'center' }
const ROW_POINTS = 19
/** In characters. A longer name wraps, so that it does not shrink the whole printed page. */
const WIDEST_NAME = 26

export function rosterWorkbook(ward: Ward, options: ExportOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
  const roster = exportedRoster(ward, options)
  const legend = [...markLines(roster.legend), ...holidayLines(roster.days)]
  const dayWidth = Math.max(4, ...roster.legend.map(({ letter }) => textWidth(letter) + 1.2))
  return workbookOf(roster, { sheet: say(HEADINGS.roster), legend, dayWidth })
}

export function requestWorkbook(ward: Ward): Promise<Uint8Array<ArrayBuffer>> {
  const { roster, legend } = requestSheetOf(ward)
  return workbookOf(roster, { sheet: t`Requests`, legend, dayWidth: 5.6 })
}

async function workbookOf(
  roster: ExportedRoster,
  { sheet, legend, dayWidth }: SheetStyle,
): Promise<Uint8Array<ArrayBuffer>> {
  const header = headerRows(roster)
  const cover = roster.cover.map((line) => coverRow(roster, line))
  const legendRows = legend.map(({ text, colour }): Row => [
    { value: text, height: 18, alignVertical: 'center', ...(colour && { ...painted(colour), ...wrapped(text, 18) }) },
  ])
  const rows: Row[] = [
    ...header,
    ...roster.rows.map((row) => nurseRow(roster, row)),
    ...(cover.length > 0 ? [[{ height: 6 }], ...cover] : []),
    ...(legend.length > 0 ? [[], [{ value: t`Key`, fontWeight: 'bold' as const }], ...legendRows] : []),
  ]
  const labels = [
    ...roster.rows.flatMap(({ name }) => name.split('\n')),
    ...roster.cover.map(coverLabel),
    ...legend.flatMap(({ text, colour }) => (colour ? [text] : [])),
  ]
  const widths = [
    Math.min(WIDEST_NAME, Math.max(18, ...labels.map((label) => textWidth(label) + 1))),
    ...roster.days.map(() => dayWidth),
    ...roster.totals.map((total) => textWidth(say(TOTALS[total])) + 1),
  ]
  const printing = printSetup({
    sheet,
    headerRows: header.length,
    pagesWide: daySlices(roster.days.length).length,
    pagesTall: roster.rows.length <= NURSES_ON_A_PAGE && rows.length <= 2 * NURSES_ON_A_PAGE ? 1 : 0,
  })
  const frozen = { stickyRowsCount: header.length, stickyColumnsCount: 1 }
  const sheets = [
    { data: rows, sheet, ...frozen, showGridLines: false, columns: widths.map((width) => ({ width })) },
    ...(roster.notes?.length ? [noteSheet(roster.notes)] : []),
  ]
  const blob = await writeXlsxFile(
    sheets.map((one) => ({ ...one, data: one.data.map((row) => row.map(escaped)) })),
    { fontFamily: 'Arial', fontSize: 11, features: [printing] },
  ).toBlob()
  return new Uint8Array(await blob.arrayBuffer())
}

/** Excel reads `_x000D_` as the character of that number, and has only this way to hold a control character. */
export function escaped(cell: Cell): Cell {
  if (!cell || typeof cell !== 'object' || !('value' in cell) || typeof cell.value !== 'string') return cell
  const numbered = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`
  return { ...cell, value: cell.value.replaceAll(/_(?=x[\da-f]{4})|(?![\t\n])\p{Cc}/giu, numbered) }
}

function headerRows({ title, days, totals }: ExportedRoster): Row[] {
  const dates = (format: string, style: CellObject): Row =>
    days.map((day) => ({ ...dayStyle(day), ...style, value: new Date(day.date), format }))
  const month = dateFormat({ month: 'short' })
  const months: Row = days.map(({ date }, at) =>
    at === 0 || date.endsWith('-01') ? { value: month.format(new Date(date)), fontWeight: 'bold' } : null,
  )
  return [
    [{ value: title, fontSize: 15, fontWeight: 'bold', height: 26, alignVertical: 'center' }],
    ...(months.filter(Boolean).length > 1 ? [[null, ...months]] : []),
    [null, ...dates('ddd', { fontSize: 8, textColor: SOFT_INK })],
    [
      { ...BOXED, value: say(HEADINGS.name), fontWeight: 'bold' },
      ...dates('d', { fontWeight: 'bold' }),
      ...totals.map((total): CellObject => ({
        ...CENTRED,
        value: say(TOTALS[total]),
        fontWeight: 'bold',
        fontSize: 9,
      })),
    ],
  ]
}

function nurseRow({ days }: ExportedRoster, { name, marks, totals }: ExportedRow): Row {
  return [
    { ...BOXED, value: name, type: String, format: '@', ...wrapped(name, ROW_POINTS) },
    // The format keeps what is typed later, such as "-" or "7-3", as text too.
    ...marks.map((mark, at): CellObject => ({
      ...dayStyle(days[at]),
      type: String,
      format: '@',
      fontWeight: 'bold',
      ...(mark && { value: mark.letter, ...painted(mark.colour) }),
    })),
    ...totals.map((value) => ({ ...CENTRED, value })),
  ]
}

function coverRow({ days }: ExportedRoster, line: ExportedCover): Row {
  return [
    { ...BOXED, value: coverLabel(line), textColor: SOFT_INK, ...wrapped(coverLabel(line), 18) },
    ...line.days.map(({ heads, least }, at): CellObject => ({
      ...dayStyle(days[at]),
      value: heads,
      ...(heads < least
        ? { textColor: SHORT_INK, fontWeight: 'bold', textDecoration: { underline: true } }
        : { textColor: SOFT_INK }),
    })),
  ]
}

function coverLabel({ name }: ExportedCover): string {
  return t`On duty: ${name}`
}

function dayStyle({ holiday, isWeekend, startsWeek }: ExportedDay): CellObject {
  return {
    ...CENTRED,
    ...((holiday ?? isWeekend) && { backgroundColor: holiday ? HOLIDAY_COLOUR : WEEKEND_COLOUR }),
    ...(startsWeek && { leftBorderStyle: 'medium', leftBorderColor: SOFT_INK }),
  }
}

function wrapped(text: string, leastHeight: number): CellObject {
  const lines = text.split('\n').reduce((sum, line) => sum + Math.ceil(textWidth(line) / WIDEST_NAME), 0)
  return { wrap: lines > 1, height: Math.max(leastHeight, 15 * lines) }
}

function painted(colour: string): CellObject {
  return { backgroundColor: colour, textColor: plainInkOn(colour) }
}
