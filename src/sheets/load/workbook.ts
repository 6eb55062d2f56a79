// Excel and OpenDocument files, through SheetJS.
import { SSF, read, set_cptable, utils, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx'
import { msg } from '@lingui/core/macro'
import { unzipSync } from 'fflate'
import { FileError } from '../../formats/file-error'
import { addDays } from '../../ward/calendar'
import { SHEET_LIMITS, cellOf, type Sheet, type SheetCell } from '../book'
import { decodeAs } from './encoding'
import { checkBookSize, checkMarkup, checkSize, checkUnpacked } from './limits'
import { hasBrokenRecord } from './xls-records'

const { is_date: isDateFormat } = SSF as { is_date: (format: string) => boolean }

/** Day 0 of each of Excel's two calendars. */
const EPOCHS = { 1900: '1899-12-30', 1904: '1904-01-01' }
/** A smaller number in a date's format is a time, or a day of the month that is only dressed as a date. */
const FIRST_SERIAL = 367
const LAST_SERIAL = 110_000

const ZIP_MARK = 0x50
const DAMAGED = msg`The file is damaged, or is not a spreadsheet. Open it in your spreadsheet program and save it again.`

const CODE_PAGES: Readonly<Record<number, string>> = {
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
  1200: 'utf-16le',
  65001: 'utf-8',
}

/** Files from before Excel 97 are in a code page. The platform's decoders spare us the library's tables of them. */
function decode(page: number, data: string | ArrayLike<number>): string {
  const bytes = typeof data === 'string' ? Uint8Array.from(data, (byte) => byte.charCodeAt(0)) : Uint8Array.from(data)
  return decodeAs(CODE_PAGES[page] ?? `windows-${page >= 1250 && page <= 1258 ? page : 1252}`, bytes)
}

export function workbookSheets(data: Uint8Array | string): Sheet[] {
  const book = parse(data)
  const epoch = EPOCHS[book.Workbook?.WBProps?.date1904 ? 1904 : 1900]
  let cells = 0
  const claim = (more: number): void => checkBookSize((cells += more))
  return book.SheetNames.flatMap((name, index) => {
    const sheet = book.Sheets[name] as WorkSheet | undefined
    return sheet
      ? [{ name, hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden), ...contentOf(sheet, epoch, claim) }]
      : []
  })
}

function parse(data: Uint8Array | string): WorkBook {
  set_cptable({ utils: { decode } })
  try {
    if (typeof data === 'string') checkMarkup(data)
    else if (data[0] === ZIP_MARK) checkUnpacked(data)
    else if (hasBrokenRecord(data)) throw new FileError(DAMAGED)
    const type = typeof data === 'string' ? 'string' : 'array'
    // Hidden rows and columns come only with the styles. `raw` keeps a web page's "7-15" from becoming a date.
    const wanted = { cellNF: true, cellStyles: true, cellHTML: false, cellFormula: false, raw: true }
    return quietly(() => read(data, { type, ...wanted, sheetRows: SHEET_LIMITS.rows + 1 }))
  } catch (error) {
    if (error instanceof FileError) throw error
    // Excel never locks a file as a zip, and the library takes any junk in a zip's header for encryption.
    const isLocked = isZip(data) ? manifestHolds(data, 'encryption-data') : /password|encrypt/i.test(String(error))
    throw new FileError(
      isLocked ? msg`The file is protected by a password. Save a copy without one, and open that.` : DAMAGED,
    )
  }
}

/** SheetJS writes remarks on formats and records to the console, and has no option to stop it. */
function quietly(work: () => WorkBook): WorkBook {
  const { error, warn, log } = console
  console.error = console.warn = console.log = (): void => {}
  try {
    return work()
  } finally {
    Object.assign(console, { error, warn, log })
  }
}

function isZip(data: Uint8Array | string): data is Uint8Array {
  return typeof data !== 'string' && data[0] === ZIP_MARK
}

function manifestHolds(bytes: Uint8Array, text: string): boolean {
  try {
    const files = unzipSync(bytes, {
      filter: ({ name, originalSize }) => name.endsWith('manifest.xml') && originalSize < 1e6,
    })
    return Object.values(files).some((file) => new TextDecoder().decode(file).includes(text))
  } catch {
    return false
  }
}

function contentOf(sheet: WorkSheet, epoch: string, claim: (cells: number) => void): Omit<Sheet, 'name'> {
  const filled = Object.entries(sheet).flatMap(([address, value]) => {
    const cell = address.startsWith('!') ? undefined : cellFrom(value as CellObject, epoch)
    if (!cell) return []
    const { r, c } = utils.decode_cell(address)
    if (!(r >= 0 && c >= 0)) throw new FileError(DAMAGED)
    return [{ r, c, cell }]
  })
  const height = filled.reduce((most, { r }) => Math.max(most, r + 1), 0)
  const width = filled.reduce((most, { c }) => Math.max(most, c + 1), 0)
  checkSize(height, width)
  claim(height * width)
  const rows = Array.from({ length: height }, () => Array.from<SheetCell | undefined>({ length: width }))
  for (const { r, c, cell } of filled) rows[r][c] = cell

  // Merged ranges do not overlap in a sound file, so together they are no larger than the sheet.
  let room = height * width
  for (const { s, e } of sheet['!merges'] ?? []) {
    const first = rows[s.r]?.[s.c]
    if (!first) continue
    const copy: SheetCell = { ...first, merged: true }
    // The last nurse's second row may hold nothing but the rest of a merged name.
    if (e.r === rows.length) rows.push(Array.from({ length: width }))
    for (let row = s.r; row <= Math.min(e.r, rows.length - 1) && room > 0; row++) {
      rows[row].fill(copy, s.c, e.c + 1)
      room -= Math.min(e.c + 1, width) - s.c
    }
    rows[s.r][s.c] = first
  }
  const hidden = (lines: readonly { hidden?: boolean }[] = []): number[] =>
    lines.slice(0, SHEET_LIMITS.rows).flatMap((line, at) => (line?.hidden ? [at] : []))
  return { rows, hiddenRows: hidden(sheet['!rows']), hiddenColumns: hidden(sheet['!cols']) }
}

function cellFrom({ t: type, v: value, w: shown, z: format }: CellObject, epoch: string): SheetCell | undefined {
  if (value === undefined || type === 'z') return undefined
  if (typeof value === 'string') return cellOf(value.replaceAll(/\r\n?/g, '\n'))
  const isDate = type === 'n' && typeof value === 'number' && typeof format === 'string' && isDateFormat(format)
  const date =
    isDate && value >= FIRST_SERIAL && value < LAST_SERIAL ? addDays(epoch, Math.floor(value + 1e-6)) : undefined
  return cellOf(shown ?? date ?? String(value), date)
}
