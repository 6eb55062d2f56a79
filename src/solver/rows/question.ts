import type { NurseModel } from '../compile/nurse-model'

/** Asks for the cheapest ways through some days of a nurse's automaton. */
export interface RowQuestion {
  readonly model: NurseModel
  /** At `day * values + value`, the nurse's own cell costs included. */
  readonly prices: Float64Array
  /** The days from `from` up to, but not including, `to`, and the nodes before and after them. */
  readonly from: number
  readonly to: number
  readonly start: number
  readonly end: number
  /** What the other days add to each counter. */
  readonly counts: Int32Array
  /** What a counter costs at a count. It never falls as the count moves away from those that cost nothing. */
  readonly counterCost: (counter: number, count: number) => number
}
