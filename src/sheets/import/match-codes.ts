// Which of the ward's shifts each code on the sheet is.
import { addDays } from '../../ward/calendar'
import { codeFor } from '../../ward/letters'
import type { Ward } from '../../ward/schema'
import type { SheetReading } from '../reading'
import { codeOf, keyFor, type CodeAnswer, type CodeMatch } from './code-match'
import { isAbsentMark } from './exported-sheets'
import { isContradicted, likelyAnswer } from './likely-code'
import { markSecondCells } from './second-cells'
import { requestsWrittenIn } from './written-requests'

export interface CodeSource {
  readonly reading: SheetReading
  readonly isRequests: boolean
  /** Wardroster wrote the sheet, so the planner's answers about other sheets do not apply. */
  readonly isOwn: boolean
}

/** By key, the most frequent first. Only the rows that come in count. */
export function matchCodes(ward: Ward, source: CodeSource): Map<string, CodeMatch> {
  const { reading, isOwn, isRequests } = source
  const remembered = rememberedCodes(ward)
  const counts = new Map(countCodes(ward, source))
  const matches = new Map<string, CodeMatch>()
  for (const [key, { text, count }] of counts) {
    const own = !isOwn && (text === '' || isContradicted(ward, text, reading)) ? undefined : codeFor(ward, text)
    const absent = isAbsentMark(reading, text) ? 'absent' : undefined
    const exact: CodeAnswer | undefined = own === undefined ? absent : `code:${own}`
    const kept = remembered.get(key)
    // The ward's own sheet may look like an exported one. Where blanks stood for a shift that it does not show, they still may.
    const keptShift = kept && codeOf(kept)
    const isInDoubt = isOwn && text === '' && Boolean(keptShift) && !counts.has(`=${keptShift}`)
    const known = isInDoubt ? undefined : isOwn ? (exact ?? kept) : (kept ?? exact)
    const answer = known ?? kept ?? likelyAnswer(ward, text, reading)
    matches.set(key, { text, count, exact, answer, isAsked: known === undefined })
  }
  if (!isRequests) markSecondCells(ward, reading, matches)
  return matches
}

/** An answer lapses when its shift is deleted, and when the ward gets a shift that has its text for a letter. */
function rememberedCodes(ward: Ward): Map<string, CodeAnswer> {
  const sound = ward.sheetAnswers?.codes.filter(
    ({ text, code, overrules }) =>
      (!code || ward.shifts.some((shift) => shift.code === code)) && (overrules ?? !codeFor(ward, text)),
  )
  return new Map(sound?.map(({ text, code }) => [keyFor(ward, text), code === null ? 'out' : `code:${code}`]))
}

function countCodes(ward: Ward, { reading, isRequests }: CodeSource): [string, { text: string; count: number }][] {
  const missing = new Set(reading.missingDays)
  const isThere = Array.from({ length: reading.days }, (_, day) => !missing.has(addDays(reading.start, day)))
  const cells = new Map<string, number>()
  for (const nurse of reading.nurses) {
    for (const [day, cell] of nurse.cells.entries()) if (isThere[day]) cells.set(cell, (cells.get(cell) ?? 0) + 1)
  }
  const counts = new Map<string, { text: string; count: number }>()
  for (const [cell, count] of cells) {
    for (const { text } of isRequests ? requestsWrittenIn(ward, cell) : [{ text: cell }]) {
      const before = counts.get(keyFor(ward, text)) ?? { text, count: 0 }
      counts.set(keyFor(ward, text), { ...before, count: before.count + count })
    }
  }
  return [...counts].sort(([, a], [, b]) => b.count - a.count)
}
