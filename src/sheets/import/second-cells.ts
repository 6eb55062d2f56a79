// Finds the unknown codes that stand for the morning on which a night ends.
import { findShift } from '../../ward/days'
import type { Ward } from '../../ward/schema'
import { guessCode } from '../codes/guess-code'
import type { SheetReading } from '../reading'
import { OFF, codeOf, keyFor, type CodeMatch } from './code-match'

type Neighbours = Map<string, Set<string>>

/** Two codes that stand together this often, and never apart, do not do so by chance. */
const FEWEST_PAIRS = 4

/** Changes the likely answers in place, for a code that comes after one other code and nowhere else. */
export function markSecondCells(ward: Ward, reading: SheetReading, matches: Map<string, CodeMatch>): void {
  const { before, after } = neighboursIn(ward, reading)
  const twoCell = ward.shifts.filter(({ tail }) => tail !== undefined)
  for (const [key, match] of matches) {
    const [follows, ...others] = before.get(key) ?? []
    const head = matches.get(follows)
    if (!match.isAsked || match.text === '' || !head?.text || others.length > 0 || follows === key) continue
    if (guessCode(match.text, reading.legend).kind === 'absence') continue
    const isAlways = after.get(follows)?.size === 1
    const isNight = guessCode(head.text, reading.legend).night
    let shift = findShift(ward.shifts, codeOf(head.answer))
    const isUnknownPair = isAlways && head.isAsked && !shift?.night && (isNight || match.count >= FEWEST_PAIRS)
    if (isUnknownPair && shift?.tail === undefined && head.answer !== OFF && match.answer !== OFF) {
      shift = twoCell.length === 1 ? twoCell[0] : undefined
      matches.set(follows, { ...head, answer: shift ? `code:${shift.code}` : 'new shift' })
      if (!shift) matches.set(key, { ...match, answer: 'second', follows })
    }
    if (shift?.tail !== undefined) matches.set(key, { ...match, answer: `code:${shift.tail}` })
    else if (shift?.night && isAlways) matches.set(key, { ...match, answer: OFF })
  }
}

function neighboursIn(ward: Ward, { nurses }: SheetReading): { before: Neighbours; after: Neighbours } {
  const keys = new Map([...new Set(nurses.flatMap(({ cells }) => cells))].map((text) => [text, keyFor(ward, text)]))
  const [before, after]: Neighbours[] = [new Map(), new Map()]
  for (const { cells } of nurses) {
    for (let day = 1; day < cells.length; day++) {
      const [first = '', second = ''] = [keys.get(cells[day - 1]), keys.get(cells[day])]
      after.set(first, (after.get(first) ?? new Set<string>()).add(second))
      before.set(second, (before.get(second) ?? new Set<string>()).add(first))
    }
  }
  return { before, after }
}
