// From what the planner types or pastes to the ward's shifts.
import { DAY_OFF, isTail, letterOf } from './days'
import { shiftsIn } from './on-date'
import type { Shift, Ward } from './schema'

export interface Typed {
  /** The keys that count so far. */
  readonly text: string
  /** Absent while they could still begin several letters. */
  readonly shift?: Shift
}

/** How spreadsheets tend to write a day off. A shift with such a letter goes first. */
const DAY_OFF_MARKS = new Set(['', '-', '–', '—', '.', '/', '0', 'off'])

/** The second cell of a shift that takes two is never entered by itself, nor is a shift that is out of use. */
export function offeredShifts(ward: Ward): Shift[] {
  return shiftsIn(ward).filter(({ code }) => !isTail(ward.shifts, code))
}

/** Reads a key as going on from the keys before it ("A", then "L"), or else as beginning a letter. */
export function readKey(ward: Ward, before: string, key: string): Typed | undefined {
  for (const text of new Set([before + key, key])) {
    const begun = offeredShifts(ward).filter((shift) => folded(letterOf(shift)).startsWith(folded(text)))
    if (begun.length > 0) return { text, shift: begun.length === 1 ? begun[0] : named(begun, text, letterOf) }
  }
  return undefined
}

/** The code for a pasted letter, code or name; undefined when the ward has no such shift. */
export function codeFor({ shifts }: Ward, pasted: string): string | undefined {
  const text = pasted.trim()
  if (text === '') return DAY_OFF
  const shift =
    named(shifts, text, letterOf) ?? named(shifts, text, ({ code }) => code) ?? named(shifts, text, ({ name }) => name)
  return shift?.code ?? (DAY_OFF_MARKS.has(folded(text)) ? DAY_OFF : undefined)
}

/** Case matters only where it tells two shifts apart. */
function named(shifts: readonly Shift[], text: string, nameOf: (shift: Shift) => string): Shift | undefined {
  return (
    shifts.find((shift) => nameOf(shift) === text) ?? shifts.find((shift) => folded(nameOf(shift)) === folded(text))
  )
}

function folded(text: string): string {
  return text.normalize('NFKC').toLowerCase()
}
