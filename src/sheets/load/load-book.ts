import { msg } from '@lingui/core/macro'
import { decodeText, isUnicode, tidy } from '../../formats/decode'
import { FileError } from '../../formats/file-error'
import type { Text } from '../../messages/message'
import type { Book } from '../book'
import { delimitedSheet } from './delimited'
import { decodeAs, likelyEncodings } from './encoding'
import { checkBytes } from './limits'

/** The first bytes of a zip file, as .xlsx and .ods are, and of an .xls file. */
const WORKBOOKS = ['PK\x03\x04', '\xD0\xCF\x11\xE0']
const NOT_SPREADSHEETS: Readonly<Record<string, Text>> = {
  '%PDF': msg`a PDF`,
  '\x89PNG': msg`a picture`,
  '\xFF\xD8\xFF': msg`a picture`,
  GIF8: msg`a picture`,
  '{\\rtf': msg`a word processor’s file`,
}

/** Tells the format by the content. `encoding` overrules the guess for text that is not Unicode. */
export async function loadBook(fileName: string, bytes: Uint8Array, encoding?: string): Promise<Book> {
  checkBytes(bytes)
  const head = String.fromCharCode(...bytes.subarray(0, 8))
  const kind = Object.entries(NOT_SPREADSHEETS).find(([mark]) => head.startsWith(mark))?.[1]
  if (kind) throw new FileError(msg`This is ${kind}, not a spreadsheet. Open the spreadsheet that it was made from.`)
  if (WORKBOOKS.some((mark) => head.startsWith(mark))) {
    return { fileName, sheets: (await import('./workbook')).workbookSheets(bytes) }
  }

  const encodings = isUnicode(bytes) || encoding ? [] : likelyEncodings(bytes)
  const legacy = isUnicode(bytes) ? undefined : (encoding ?? encodings[0].name)
  const text = legacy ? tidy(decodeAs(legacy, bytes)) : decodeText(bytes)
  if (text.includes('\0')) throw new FileError(msg`This is neither a spreadsheet nor text.`)
  if (text.trim() === '') throw new FileError(msg`The file is empty.`)
  // Many systems export a web page or XML and call it .xls.
  const isMarkup = /^\s*<(\?xml|!doctype|html|table|meta|head)\b/i.test(text)
  const sheets = isMarkup ? (await import('./workbook')).workbookSheets(text) : [delimitedSheet(text)]
  return { fileName, sheets, ...(encodings.length > 1 && { encodings }) }
}
