// Spreadsheets made in memory, in each format that wards save them in.
import { utils, write, type BookType } from '@e965/xlsx'
import Papa from 'papaparse'
import { loadBook } from '../sheets/load/load-book'
import { readBook } from '../sheets/read-book'
import type { ReadAnswers, SheetReading } from '../sheets/reading'
import { daysBetween, type IsoDate } from '../ward/calendar'

/** A date cell, shown in this number format. */
interface DateCell {
  readonly date: IsoDate
  readonly format: string
}

export type Grid = readonly (readonly (string | number | DateCell)[])[]

export interface SheetSpec {
  readonly name?: string
  readonly rows: Grid
  /** Ranges such as 'A1:C1'. */
  readonly merges?: readonly string[]
  readonly hiddenColumns?: readonly number[]
  readonly hiddenRows?: readonly number[]
}

/** Rows on lines, with | between their cells. */
export function grid(text: string): string[][] {
  return text
    .trim()
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()))
}

export function workbookOf(sheets: readonly SheetSpec[], bookType: BookType = 'xlsx'): Uint8Array {
  const book = utils.book_new()
  const hidden = (lines: readonly number[] = []) =>
    Array.from({ length: Math.max(-1, ...lines) + 1 }, (_, at) => ({ hidden: lines.includes(at) }))
  for (const [index, { name, rows, merges = [], hiddenColumns, hiddenRows }] of sheets.entries()) {
    const cells = rows.map((row) =>
      row.map((cell) =>
        typeof cell === 'object'
          ? { t: 'n', v: daysBetween('1899-12-30', cell.date), z: cell.format }
          : cell === ''
            ? undefined
            : cell,
      ),
    )
    const sheet = utils.aoa_to_sheet(cells)
    Object.assign(sheet, {
      '!merges': merges.map((range) => utils.decode_range(range)),
      '!cols': hidden(hiddenColumns),
      '!rows': hidden(hiddenRows),
    })
    utils.book_append_sheet(book, sheet, name ?? `Sheet${index + 1}`)
  }
  return new Uint8Array(write(book, { type: 'array', bookType }) as ArrayBuffer)
}

export function delimited(rows: Grid, delimiter = ','): Uint8Array {
  const texts = rows.map((row) => row.map((cell) => (typeof cell === 'object' ? cell.date : String(cell))))
  return new TextEncoder().encode(Papa.unparse(texts, { delimiter }))
}

export async function readBytes(bytes: Uint8Array, answers?: ReadAnswers, fileName = 'roster'): Promise<SheetReading> {
  return readBook(await loadBook(fileName, bytes, answers?.encoding), { today: '2027-01-10', locale: 'en-GB' }, answers)
}

/** The start, then each nurse as 'Ann: E,,L'. */
export function summaryOf({ start, nurses }: SheetReading): string[] {
  return [start, ...nurses.map(({ name, cells }) => `${name}: ${cells.join()}`)]
}
