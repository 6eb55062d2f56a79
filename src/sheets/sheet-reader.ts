// Holds one spreadsheet and reads it, so that only the roster and the cells on show cross to the page.
import { msg } from '@lingui/core/macro'
import { FileError } from '../formats/file-error'
import type { Text } from '../messages/message'
import type { SheetLayout } from '../ward/schema'
import { widthOf, type Book, type CellAddress, type Sheet } from './book'
import { titlesOf } from './import/exported-sheets'
import { layoutToKeep, recalledAnswers } from './import/saved-layout'
import { LAYOUTS } from './layouts/layouts'
import { checkBytes } from './load/limits'
import { loadBook } from './load/load-book'
import { wardNameFrom } from './propose/ward-name'
import { readBook } from './read-book'
import type { ReadAnswers, ReadOptions, SheetReading } from './reading'

export interface ReadResult {
  readonly answers: ReadAnswers
  readonly sheets: readonly { readonly name: string; readonly rows: number; readonly columns: number }[]
  readonly layouts: readonly { readonly name: string; readonly title: Text }[]
  /** The one on show. */
  readonly sheet: number
  /** The sheet's name, and the texts above the roster. */
  readonly titles: readonly string[]
  /** For a new ward. */
  readonly wardName: string
  readonly reading?: SheetReading
  readonly toKeep?: SheetLayout
  /** Why there is no reading. */
  readonly fault?: Text
}

/** The file could not be loaded at all. An error would lose its class on the way to the page. */
export interface Refusal {
  readonly refusal: Text
}

export class SheetReader {
  private book?: Book
  private encoding?: string

  /** With no answers, it starts from those that were kept and still apply. */
  async look(file: File, options: ReadOptions, given?: ReadAnswers, kept?: SheetLayout): Promise<ReadResult | Refusal> {
    try {
      const answers = given ?? (kept ? recalledAnswers(await this.load(file), options, kept) : {})
      return lookAt(await this.load(file, answers.encoding), options, answers)
    } catch (error) {
      if (error instanceof FileError) return { refusal: error.reason }
      throw error
    }
  }

  /** The cells from one corner up to, but without, the other. */
  cells(sheet: number, from: CellAddress, to: CellAddress): Sheet['rows'] {
    const rows = this.book?.sheets[sheet]?.rows.slice(from.row, to.row) ?? []
    return rows.map((row) => row.slice(from.column, to.column))
  }

  private async load(file: File, encoding?: string): Promise<Book> {
    if (this.book && encoding === this.encoding) return this.book
    checkBytes({ length: file.size })
    this.book = await loadBook(file.name, new Uint8Array(await file.arrayBuffer()), encoding)
    this.encoding = encoding
    return this.book
  }
}

function lookAt(book: Book, options: ReadOptions, answers: ReadAnswers): ReadResult {
  const sheets = book.sheets.map((sheet) => ({ name: sheet.name, rows: sheet.rows.length, columns: widthOf(sheet) }))
  const firstFilled = sheets.findIndex(({ rows }) => rows > 0)
  if (firstFilled < 0) throw new FileError(msg`Its sheets are empty.`)
  const fileName = book.fileName.replace(/\.\w{1,5}$/, '')
  const look = { answers, sheets, layouts: LAYOUTS.map(({ name, title }) => ({ name, title })) }
  try {
    const reading = readBook(book, options, answers)
    const titles = titlesOf(book, reading)
    const toKeep = layoutToKeep(book, reading, answers)
    return { ...look, sheet: reading.sheet, titles, wardName: wardNameFrom(fileName, titles), reading, toKeep }
  } catch (error) {
    if (!(error instanceof FileError)) throw error
    return { ...look, sheet: answers.sheet ?? firstFilled, titles: [], wardName: fileName, fault: error.reason }
  }
}
