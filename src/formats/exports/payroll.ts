// Each nurse's hours for payroll, as a table of plain numbers under one row of headings.
import { t } from '@lingui/core/macro'
import writeXlsxFile, { type CellObject, type Row } from 'write-excel-file/universal'
import { HOUR_TITLES } from '../../accounts/hour-titles'
import { hoursSummaries } from '../../accounts/hours-summary'
import { say } from '../../messages/translator'
import type { Period } from '../../ward/calendar'
import type { Ward } from '../../ward/schema'
import { encoded, guarded } from './csv'
import { withDistinctNames } from './exported-roster'
import { HEADINGS } from './headings'
import { usualSeparator, type Separator } from './separators'
import { textWidth } from './text-width'
import { escaped } from './workbook'

const COLUMNS = [
  'due',
  'worked',
  'night',
  'sunday',
  'holiday',
  'leave',
  'sick',
  'study',
  'other',
  'balanceBefore',
  'corrected',
  'paidOut',
  'balance',
] as const

/** In characters. */
const WIDTHS = { name: 26, date: 12, leastFigure: 9 }

export async function payrollWorkbook(ward: Ward, period: Period): Promise<Uint8Array<ArrayBuffer>> {
  const [name, from, until, ...figures] = headings()
  const heading = (value: string, align: CellObject['align']): CellObject => ({ value, align, fontWeight: 'bold' })
  const rows: Row[] = [
    [heading(name, 'left'), ...[from, until, ...figures].map((value) => heading(value, 'right'))],
    ...linesOf(ward, period).map((line) => [
      escaped({ value: line.name, type: String, format: '@' }),
      ...[period.start, period.end].map((date) => ({ value: new Date(date), format: 'yyyy-mm-dd' })),
      ...line.hours.map((value) => ({ value, format: '0.00' })),
    ]),
  ]
  const widths = [
    WIDTHS.name,
    WIDTHS.date,
    WIDTHS.date,
    ...figures.map((title) => Math.max(WIDTHS.leastFigure, textWidth(title) + 2)),
  ]
  const sheet = {
    sheet: t`Hours`,
    stickyRowsCount: 1,
    stickyColumnsCount: 1,
    columns: widths.map((width) => ({ width })),
  }
  const blob = await writeXlsxFile(rows, sheet, { fontFamily: 'Arial', fontSize: 11 }).toBlob()
  return new Uint8Array(await blob.arrayBuffer())
}

/** Numbers have a decimal comma between semicolons, and between tabs where `locale` writes one. */
export function payrollCsv(ward: Ward, period: Period, separator: Separator, locale?: string): Uint8Array<ArrayBuffer> {
  const hasComma = (separator === 'tab' ? usualSeparator(locale) : separator) === 'semicolon'
  const written = (hours: number): string => hours.toFixed(2).replace('.', hasComma ? ',' : '.')
  const rows = linesOf(ward, period).map(({ name, hours }) => [
    guarded(name),
    period.start,
    period.end,
    ...hours.map(written),
  ])
  return encoded([headings(), ...rows], separator)
}

function headings(): string[] {
  const titles = { ...HOUR_TITLES, corrected: t`Corrections` }
  return [say(HEADINGS.name), t`From`, t`Until`, ...COLUMNS.map((column) => say(titles[column]))]
}

function linesOf(ward: Ward, period: Period): { name: string; hours: number[] }[] {
  const summaries = hoursSummaries(ward, period)
  const named = withDistinctNames(summaries.map(({ nurse }) => nurse))
  return summaries.map(({ hours }, at) => {
    const all = { ...hours, corrected: hours.adjusted + hours.paidOut }
    return { name: named[at].name, hours: COLUMNS.map((column) => Math.round(100 * all[column]) / 100 + 0) }
  })
}
