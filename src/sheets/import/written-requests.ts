// What a cell of a request sheet asks for: "off", "E", "no N", "no L, no N", each strong with a "!" after it.
import { codeFor } from '../../ward/letters'
import type { Ward } from '../../ward/schema'
import type { SheetReading } from '../reading'

/** A roster may have a stray "E!", but not in this share of its entries. */
const MARKED_SHARE = 0.2

export interface WrittenRequest {
  readonly wants: 'this' | 'not'
  /** The code, as the sheet writes it. */
  readonly text: string
  readonly isStrong: boolean
}

export function requestsWrittenIn(ward: Ward, cell: string): WrittenRequest[] {
  if (cell === '') return []
  const isCode = (text: string): boolean => codeFor(ward, text) !== undefined
  const read = (part: string): WrittenRequest => {
    if (isCode(part)) return { wants: 'this', text: part, isStrong: false }
    const body = part.replace(/(?<=[^\s!！])\s*[!！]+$/, '')
    const refused = isCode(body) ? undefined : /^not?\s+(.+)$/is.exec(body.normalize('NFKC'))?.[1]
    return { wants: refused ? 'not' : 'this', text: refused ?? body, isStrong: body !== part }
  }
  const parts = cell
    .split(/\s*[,;]\s*/)
    .filter(Boolean)
    .map(read)
  // A nurse can want only one thing of a day, so any other list is taken whole, and asked about.
  return parts.length > 1 && parts.every(({ wants }) => wants === 'not') ? parts : [read(cell)]
}

/** Whether its cells speak as only requests do, whatever its title. */
export function holdsRequests(ward: Ward, { nurses }: SheetReading): boolean {
  const entries = nurses.flatMap(({ cells }) => cells.filter(Boolean))
  const isMarked = ({ wants, isStrong }: WrittenRequest): boolean => wants === 'not' || isStrong
  const marked = new Set([...new Set(entries)].filter((cell) => requestsWrittenIn(ward, cell).some(isMarked)))
  return entries.filter((cell) => marked.has(cell)).length > MARKED_SHARE * entries.length
}
