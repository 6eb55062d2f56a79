// Text with commas, semicolons or tabs, which is also what a spreadsheet puts on the clipboard.
import Papa from 'papaparse'
import { lineAt } from '../../formats/decode'
import { cellOf, widthOf, type Sheet } from '../book'
import { checkSize } from './limits'

const SEPARATORS = ['\t', ';', ',', '|']
/** Enough to tell the separator by. */
const SAMPLE_ROWS = 200
const SAMPLE_CHARACTERS = 1_000_000

export function delimitedSheet(text: string): Sheet {
  const [declaration = '', declared] = /^"?sep=(.)"?\n/i.exec(text) ?? []
  const body = withoutEmptyEnd(text.slice(declaration.length))
  // A quoted cell may hold line breaks, so this is only a first, cheap refusal.
  checkSize(lineAt(body, body.length) / 2, 1)
  const lines = linesOf(body, declared ?? separatorOf(body.slice(0, SAMPLE_CHARACTERS)))
  const rows = lines.map((line) => {
    const filled = line.slice(0, line.findLastIndex((field) => field.trim() !== '') + 1)
    checkSize(1, filled.length)
    const cells = filled.map((field) => cellOf(unguarded(field)))
    return cells.slice(0, cells.findLastIndex(Boolean) + 1)
  })
  rows.length = rows.findLastIndex((row) => row.length > 0) + 1
  checkSize(rows.length, widthOf({ rows }))
  return { name: '', rows }
}

/** A spreadsheet may write a million empty lines after the last that holds anything. */
function withoutEmptyEnd(text: string): string {
  let last = text.length - 1
  while (last >= 0 && '\n \t;,|'.includes(text[last])) last--
  const end = text.indexOf('\n', last + 1)
  return end < 0 ? text : text.slice(0, end + 1)
}

/** A quote that never closes would swallow the rest of the file, so it is then taken for an ordinary character. */
function linesOf(text: string, delimiter: string, preview = 0): string[][] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n', preview })
  if (!errors.some(({ type }) => type === 'Quotes')) return data
  const lines = text.split('\n', preview || undefined)
  return lines.length === 1 ? [text.split(delimiter)] : lines.map((line) => linesOf(line, delimiter)[0] ?? [])
}

/** The one that cuts the most lines into the most equal numbers of fields. Titles and legends have fewer. */
function separatorOf(text: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const fields = new Map<number, number>()
    for (const { length } of linesOf(text, delimiter, SAMPLE_ROWS))
      fields.set(length, (fields.get(length) ?? 0) + length - 1)
    return Math.max(0, ...fields.values())
  })
  return SEPARATORS[scores.indexOf(Math.max(...scores))]
}

/** Takes off what keeps a spreadsheet from reading a field as a formula or a date: '=… and ="…". */
function unguarded(field: string): string {
  return /^="([^"]*)"$/.exec(field)?.[1] ?? field.replace(/^'(?='*[=+\-@\t\r])/, '')
}
