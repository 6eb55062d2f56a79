// A spreadsheet as plain data, whatever file it came from.
import { msg, plural } from '@lingui/core/macro'
import { MOST_BYTES } from '../formats/file-size'
import type { Text } from '../messages/message'
import type { IsoDate } from '../ward/calendar'
import { clipped } from '../ward/validation/quoting'

export interface SheetCell {
  /** As the spreadsheet shows it, trimmed. */
  readonly text: string
  /** Set when the spreadsheet holds a date here, whatever part of it is shown. */
  readonly date?: IsoDate
  /** Set on all but the first cell of a merged range, each of which repeats its content. */
  readonly merged?: true
}

export interface Sheet {
  readonly name: string
  /** A row may be shorter than the others, and has no entry for an empty cell. */
  readonly rows: readonly (readonly (SheetCell | undefined)[])[]
  readonly hidden?: boolean
  readonly hiddenRows?: readonly number[]
  readonly hiddenColumns?: readonly number[]
}

export interface Book {
  readonly fileName: string
  readonly sheets: readonly Sheet[]
  /** For text that could be in more than one encoding: each with a word as it would then read, the one used first. */
  readonly encodings?: readonly { readonly name: string; readonly sample: string }[]
}

/** Both count from 0. */
export interface CellAddress {
  readonly row: number
  readonly column: number
}

/** Sizes past which a spreadsheet is refused. */
export const SHEET_LIMITS = {
  bytes: MOST_BYTES.other,
  unpackedBytes: 100_000_000,
  rows: 100_000,
  columns: 1000,
  cells: 2_000_000,
  cellsInBook: 4_000_000,
  /** A longer cell is a note, and is cut. */
  characters: 500,
} as const

export function cellOf(text: string, date?: IsoDate): SheetCell | undefined {
  const cut = clipped(text.trim(), SHEET_LIMITS.characters)
  const trimmed = cut.replaceAll(/^[\s\u200B\u200E\u200F]+|[\s\u200B\u200E\u200F]+$/g, '')
  if (date) return { text: trimmed, date }
  return trimmed === '' ? undefined : { text: trimmed }
}

export function textAt(sheet: Sheet, row: number, column: number): string {
  return sheet.rows[row]?.[column]?.text ?? ''
}

export function widthOf(sheet: Pick<Sheet, 'rows'>): number {
  return sheet.rows.reduce((width, row) => Math.max(width, row.length), 0)
}

export function transposed(sheet: Sheet): Sheet {
  const rows = Array.from({ length: widthOf(sheet) }, (_, column) => sheet.rows.map((row) => row[column]))
  return { ...sheet, rows, hiddenRows: sheet.hiddenColumns, hiddenColumns: sheet.hiddenRows }
}

/** "A", "Z", "AA". */
export function columnName(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26))
  return column < 26 ? letter : columnName(Math.floor(column / 26) - 1) + letter
}

export function cellCount(count: number): Text {
  return msg`${plural(count, { one: '# cell', other: '# cells' })}`
}
