import { Unzip, UnzipInflate } from 'fflate'
import { FileError } from '../../formats/file-error'
import { megabytes } from '../../formats/file-size'
import { grouped } from '../../ward/validation/quoting'
import { SHEET_LIMITS } from '../book'
import { Repeats } from './repeats'

const COPY_OUT = 'Copy the roster into a file of its own, and open that.'
/** Deflate packs at most about a thousand bytes into one, so a piece this large unpacks to a few megabytes. */
const PIECE_BYTES = 8192

export function checkBytes({ length }: { readonly length: number }): void {
  if (length <= SHEET_LIMITS.bytes) return
  throw new FileError(
    `The file has ${megabytes(length)}, and the most is ${megabytes(SHEET_LIMITS.bytes)}. ${COPY_OUT}`,
  )
}

export function checkSize(rows: number, columns: number): void {
  for (const [what, size] of [
    ['rows', rows],
    ['columns', columns],
    ['cells', rows * columns],
  ] as const) {
    const most = grouped(SHEET_LIMITS[what])
    if (size > SHEET_LIMITS[what])
      throw new FileError(`A sheet has more than ${most} ${what}, which is the most. ${COPY_OUT}`)
  }
}

export function checkBookSize(cells: number): void {
  if (cells <= SHEET_LIMITS.cellsInBook) return
  const most = grouped(SHEET_LIMITS.cellsInBook)
  throw new FileError(`Its sheets together have more than ${most} cells, which is the most. ${COPY_OUT}`)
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
    throw new FileError(
      `The file unpacks to more than ${megabytes(SHEET_LIMITS.unpackedBytes)}, which is the most. ${COPY_OUT}`,
    )
  }
}
