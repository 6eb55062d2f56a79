// A row that repeats for ever, and its plain score.
import type { RowLimit } from './limits'
import { sumScores, type Score } from './score'
import { scoreRow, type RowBreach } from './scorer'
import { UNKNOWN, type Row, type Value, type ValueSet } from './values'

/** The limits of one turn of a cycle. A window that runs off its end goes on at its start. */
export interface Cycle {
  readonly days: number
  readonly values: number
  /** What the solver may hand out. */
  readonly choices: ValueSet
  readonly parts: readonly CyclePart[]
}

/** Limits laid over `days` days of the repeating row, of which the day `origin` is the cycle's first. */
export interface CyclePart {
  readonly limits: readonly RowLimit[]
  readonly days: number
  readonly origin: number
}

export interface CycleBreach extends RowBreach {
  readonly part: CyclePart
  readonly valueOn: (day: number) => Value
}

export interface CycleScore extends Score {
  readonly breaches: readonly CycleBreach[]
}

/** Where in the cycle a day of the part falls. */
export function placeOf({ origin }: CyclePart, day: number, length: number): number {
  return (((day - origin) % length) + length) % length
}

export function scoreCycle({ parts, choices }: Cycle, row: Row): CycleScore {
  const breaches = parts.flatMap((part) => {
    const { limits, days } = part
    // It ends somewhere, so that a search for the end of a run does.
    const valueOn = (day: number): Value => (Math.abs(day) > 2 * days ? UNKNOWN : row[placeOf(part, day, row.length)])
    const unrolled = Uint8Array.from({ length: days }, (_, day) => valueOn(day))
    const nurse = { limits, choices: Array.from(unrolled, () => choices), first: 0, last: days - 1, outside: valueOn }
    return scoreRow(nurse, unrolled).breaches.map((breach) => ({ ...breach, part, valueOn }))
  })
  return { ...sumScores(breaches), breaches }
}
