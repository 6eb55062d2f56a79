import { msg, plural } from '@lingui/core/macro'
import { Unzip, UnzipInflate } from 'fflate'
import { FileError } from '../../formats/file-error'
import { megabytes } from '../../formats/file-size'
import { listText, type Text } from '../../messages/message'
import { SHEET_LIMITS, cellCount } from '../book'
import { Repeats } from './repeated-cells'

/** Deflate packs at most about a thousand bytes into one, so a piece this large unpacks to a few megabytes. */
const PIECE_BYTES = 8192

function tooLarge(cause: Text): FileError {
  return new FileError(listText([cause, msg`Copy the roster into a file of its own, and open that.`], 'space'))
}

export function checkBytes({ length }: { readonly length: number }): void {
  if (length <= SHEET_LIMITS.bytes) return
  throw tooLarge(
    msg`The file has ${{ size: megabytes(length) }}, and the most is ${{ most: megabytes(SHEET_LIMITS.bytes) }}.`,
  )
}

export function checkSize(height: number, width: number): void {
  const refusal = (most: Text): FileError => tooLarge(msg`A sheet has more than ${most}, which is the most.`)
  const { rows, columns, cells } = SHEET_LIMITS
  if (height > rows) throw refusal(msg`${plural(rows, { one: '# row', other: '# rows' })}`)
  if (width > columns) throw refusal(msg`${plural(columns, { one: '# column', other: '# columns' })}`)
  if (height * width > cells) throw refusal(cellCount(cells))
}

export function checkBookSize(cells: number): void {
  if (cells <= SHEET_LIMITS.cellsInBook) return
  const most = cellCount(SHEET_LIMITS.cellsInBook)
  throw tooLarge(msg`Its sheets together have more than ${most}, which is the most.`)
}

export function checkMarkup(text: string): void {
  const repeats = new Repeats()
  repeats.push(text)
  checkBookSize(repeats.cells)
}

/** Unpacks a zip file without keeping anything, since the sizes that it states may be untrue. */
export function checkUnpacked(bytes: Uint8Array): void {
  let unpacked = 0
  const repeats = new Repeats()
  const decoder = new TextDecoder()
  const unzip = new Unzip((file) => {
    const isXml = /\.xml$/i.test(file.name)
    file.ondata = (_, piece: Uint8Array | null): void => {
      unpacked += piece?.length ?? 0
      if (piece && isXml) repeats.push(decoder.decode(piece))
    }
    if (file.compression === 0 || file.compression === UnzipInflate.compression) file.start()
  })
  unzip.register(UnzipInflate)
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    unzip.push(bytes.subarray(at, at + PIECE_BYTES))
    checkBookSize(repeats.cells)
    if (unpacked <= SHEET_LIMITS.unpackedBytes) continue
    const most = megabytes(SHEET_LIMITS.unpackedBytes)
    throw tooLarge(msg`The file unpacks to more than ${most}, which is the most.`)
  }
}
