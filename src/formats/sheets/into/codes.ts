// Which of the ward's shifts each code on the sheet is.
import { addDays } from '../../../ward/calendar'
import { letterOf } from '../../../ward/days'
import { codeFor } from '../../../ward/letters'
import type { Shift, Ward } from '../../../ward/schema'
import { keyOf } from '../book'
import { codeKey, guessCode } from '../propose/codes'
import type { Reading } from '../reading'
import { isAbsentMark } from './own-sheets'
import { wishesIn } from './wishes'

/** "code:" alone is a day off. "absent" is whichever absence the ward has that day. "second" is a new night's second cell. */
export type CodeAnswer = `code:${string}` | 'new shift' | 'new absence' | 'second' | 'absent' | 'out'

export interface CodeMatch {
  /** As the sheet first writes it; '' is a blank. */
  readonly text: string
  readonly count: number
  readonly answer: CodeAnswer
  readonly isAsked: boolean
  /** What it is with no answer of hers, if the ward knows it. */
  readonly exact?: CodeAnswer
  /** The key of the night that it always follows. */
  readonly follows?: string
}

export interface CodeSource {
  readonly reading: Reading
  readonly isRequests: boolean
  /** Wardroster wrote the sheet, so her answers about other sheets do not apply. */
  readonly isOwn: boolean
}

const OFF: CodeAnswer = 'code:'

export function codeOf(answer: CodeAnswer): string | undefined {
  return answer.startsWith('code:') ? answer.slice('code:'.length) : undefined
}

/** Case counts only where it tells two of the ward's shifts apart. */
export function keyFor(ward: Ward, text: string): string {
  const code = codeFor(ward, text)
  return code ? `=${code}` : `~${codeKey(text)}`
}

/** By key, the most frequent first. Only the rows that come in count. */
export function matchCodes(ward: Ward, source: CodeSource): Map<string, CodeMatch> {
  const { reading, isOwn, isRequests } = source
  const remembered = rememberedCodes(ward)
  const counts = new Map(countCodes(ward, source))
  const matches = new Map<string, CodeMatch>()
  for (const [key, { text, count }] of counts) {
    const own = text === '' && !isOwn ? undefined : codeFor(ward, text)
    const absent = isAbsentMark(reading, text) ? 'absent' : undefined
    const exact: CodeAnswer | undefined = own === undefined ? absent : `code:${own}`
    const kept = remembered.get(key)
    // A sheet of hers may look like ours. Where blanks stood for a shift that it does not show, they still may.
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
    for (const { text } of isRequests ? wishesIn(ward, cell) : [{ text: cell }]) {
      const before = counts.get(keyFor(ward, text)) ?? { text, count: 0 }
      counts.set(keyFor(ward, text), { ...before, count: before.count + count })
    }
  }
  return [...counts].sort(([, a], [, b]) => b.count - a.count)
}

/** The ward's shift with the same times, or else the same name, or else a new one. */
function likelyAnswer(ward: Ward, text: string, { legend }: Reading): CodeAnswer {
  const guess = guessCode(text, legend)
  if (guess.kind === 'off') return OFF
  const { times, name } = guess
  const kin = ward.shifts.filter(({ kind }) => kind === guess.kind)
  const isNamesake = (shift: Shift): boolean =>
    [shift.name, guessCode(shift.name || letterOf(shift), []).name].some((own) => keyOf(own) === keyOf(name))
  const usual = JSON.stringify(guess.usualTimes)
  const sole = (shifts: readonly Shift[]): Shift | undefined => (shifts.length === 1 ? shifts[0] : undefined)
  const shift = times
    ? (kin.find((one) => one.times?.start === times.start && one.times.end === times.end) ?? kin.find(isNamesake))
    : (kin.find(isNamesake) ??
      sole(kin.filter((one) => usual && JSON.stringify(guessCode(one.name, []).usualTimes) === usual)) ??
      sole(kin.filter(({ night }) => night && guess.night)))
  return shift ? `code:${shift.code}` : guess.kind === 'absence' ? 'new absence' : 'new shift'
}

/** An unknown code that comes after every one of a night, and nowhere else, is the morning on which that night ends. */
function markSecondCells(ward: Ward, { nurses, legend }: Reading, matches: Map<string, CodeMatch>): void {
  const keys = new Map([...new Set(nurses.flatMap(({ cells }) => cells))].map((text) => [text, keyFor(ward, text)]))
  const [before, after] = [new Map<string, Set<string>>(), new Map<string, Set<string>>()]
  for (const { cells } of nurses) {
    for (let day = 1; day < cells.length; day++) {
      const [first = '', second = ''] = [keys.get(cells[day - 1]), keys.get(cells[day])]
      after.set(first, (after.get(first) ?? new Set<string>()).add(second))
      before.set(second, (before.get(second) ?? new Set<string>()).add(first))
    }
  }
  for (const [key, match] of matches) {
    const [follows, ...others] = before.get(key) ?? []
    const head = matches.get(follows)
    if (!match.isAsked || match.text === '' || !head || others.length > 0 || follows === key) continue
    const shift = ward.shifts.find(({ code }) => code === codeOf(head.answer))
    if (shift?.tail !== undefined) matches.set(key, { ...match, answer: `code:${shift.tail}` })
    else if (after.get(follows)?.size !== 1) continue
    else if (shift?.night) matches.set(key, { ...match, answer: OFF })
    else if (head.answer === 'new shift' && guessCode(head.text, legend).night && match.answer !== OFF) {
      matches.set(key, { ...match, answer: 'second', follows })
    }
  }
}
