import type { CoverLimit, RowLimit } from './limits'
import { UNKNOWN, type Row, type Value, type ValueSet } from './values'

/** A period to be rostered, with every rule turned into limits. The scorer and the solver know nothing else. */
export interface Problem {
  readonly days: number
  /** A roster holds the values 0 to `values - 1`. */
  readonly values: number
  readonly nurses: readonly NurseProblem[]
  readonly cover: readonly CoverLimit[]
  /** What a changed cell costs, where that outweighs the light preferences. */
  readonly changeCost?: number
}

export interface NurseProblem {
  readonly limits: readonly RowLimit[]
  /** For each day of the period, the values that may stand there: just one in a locked cell. */
  readonly choices: readonly ValueSet[]
  /** The days of the period on which the nurse is on the staff. The limits read the row only between them. */
  readonly first: number
  readonly last: number
  /** What the nurse holds on any other day, which may be `UNKNOWN`. */
  readonly outside: (day: number) => Value
}

/** What it takes to read any day of a nurse. */
export type NurseDays = Pick<NurseProblem, 'first' | 'last' | 'outside'>

export function valueOn(nurse: NurseDays, row: Row, day: number): Value {
  return day >= nurse.first && day <= nurse.last ? row[day] : nurse.outside(day)
}

export function nothingKnown(): Value {
  return UNKNOWN
}
