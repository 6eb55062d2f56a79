// An .xls file is a stream of records. SheetJS takes their counts on trust, and loops for ever on one that is missing.
import { CFB } from '@e965/xlsx'

interface Container {
  read(data: Uint8Array, options: { type: 'array' }): unknown
  find(container: unknown, path: string): { readonly content: ArrayLike<number> } | null
}

const HEADER_BYTES = 4
const RECORDS = { begin: 0x809, end: 0xa, otherSheets: 0x17 }

/** Whether a record of a sheet is cut short. What follows the last sheet is padding, and may hold anything. */
export function hasBrokenRecord(bytes: Uint8Array): boolean {
  const cfb = CFB as Container
  const container = cfb.read(bytes, { type: 'array' })
  const stream = (cfb.find(container, 'Workbook') ?? cfb.find(container, 'Book'))?.content ?? []
  const wordAt = (at: number): number => stream[at] + 256 * stream[at + 1]
  let depth = 0
  for (let at = 0; at + HEADER_BYTES <= stream.length; at += HEADER_BYTES + wordAt(at + 2)) {
    const [type, length] = [wordAt(at), wordAt(at + 2)]
    if (type === RECORDS.begin) depth++
    if (type === RECORDS.end) depth--
    const isCut = at + HEADER_BYTES + length > stream.length || (type === RECORDS.otherSheets && length < 2)
    if (isCut && depth > 0) return true
  }
  return false
}
