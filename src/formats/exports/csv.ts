// The bare roster as text, for Excel and for other programs.
import { t } from '@lingui/core/macro'
import Papa from 'papaparse'
import { say } from '../../messages/translator'
import type { Ward } from '../../ward/schema'
import { exportedRoster, type ExportOptions, type ExportedRoster } from './exported-roster'
import { HEADINGS } from './headings'
import { requestSheetOf } from './request-sheet'
import { SEPARATORS, type Separator } from './separators'

const BYTE_ORDER_MARK = '\uFEFF'
/** What a spreadsheet would run as a formula. The planner's own apostrophes before it must survive the reading too. */
const FORMULA = /^'*[=+\-@\t\r]/
/** What Excel would turn into a date, a time or another number: 7-3, 8:30, 07, 1E2. */
const MANGLED = /^(\d+([-/:.]\d+)+|0\d+|\d+e\d+)$/i

export function rosterCsv(ward: Ward, separator: Separator, options: ExportOptions = {}): Uint8Array<ArrayBuffer> {
  return encoded(gridOf(exportedRoster(ward, options)), separator)
}

export function requestCsv(ward: Ward, separator: Separator): Uint8Array<ArrayBuffer> {
  const { roster, legend } = requestSheetOf(ward)
  const alone = (text: string): string[] => [guarded(text), ...roster.days.map(() => '')]
  return encoded(
    [alone(roster.title), ...gridOf(roster), ...['', t`Key`, ...legend.map(({ text }) => text)].map(alone)],
    separator,
  )
}

function gridOf({ days, rows }: ExportedRoster): string[][] {
  return [
    [say(HEADINGS.name), ...days.map(({ date }) => date)],
    ...rows.map(({ name, marks }) => [name, ...marks.map((mark) => mark?.letter ?? '')].map(guarded)),
  ]
}

export function guarded(text: string): string {
  if (FORMULA.test(text)) return `'${text}`
  return MANGLED.test(text) ? `="${text}"` : text
}

/** Excel splits UTF-16 at its tabs in every country. A "sep=" line would do that too, but makes it garble accents. */
export function encoded(rows: string[][], separator: Separator): Uint8Array<ArrayBuffer> {
  // Any separator is quoted, so that no name comes apart in a program that expects another.
  const quotes = (field: string): boolean => /[,;\t]/.test(field)
  const text = `${BYTE_ORDER_MARK}${Papa.unparse(rows, { delimiter: SEPARATORS[separator], quotes })}\r\n`
  if (separator !== 'tab') return new TextEncoder().encode(text)
  const units = new DataView(new ArrayBuffer(2 * text.length))
  for (let at = 0; at < text.length; at++) units.setUint16(2 * at, text.charCodeAt(at), true)
  return new Uint8Array(units.buffer)
}
