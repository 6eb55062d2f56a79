import type { Text } from '../messages/message'
import type { Value, ValueSet } from './values'

export type Weight = number | 'must'

/** How a weight grows with the distance from a bound: not at all, by the unit, or by its square. */
export type Charge = 'once' | 'each' | 'squared'

export interface Bound {
  readonly amount: number
  readonly weight: Weight
  /** 'each' when absent. A must always counts by the unit. */
  readonly charge?: Charge
  /** The size of a unit, a part counting whole: 60 charges minutes by the hour. */
  readonly per?: number
}

export interface Bounds {
  readonly least?: Bound
  readonly most?: Bound
}

export type Side = keyof Bounds

export const SIDES = ['least', 'most'] as const

/**
 * Consecutive days with a set of values for each, tried from each of the days `first`, `first + step` … `last`.
 * Wherever the row fits it, it adds `amount`. Days count from 0 at the start of the period.
 */
export interface Window {
  readonly sets: readonly ValueSet[]
  readonly first: number
  readonly last: number
  readonly step: number
  readonly amount: number
}

/** What the scorer found, for a rule to put into words. */
export interface Finding {
  readonly side: Side
  readonly total: number
  /** The days of the windows that fit, in order. */
  readonly days: readonly number[]
}

export interface RowFinding extends Finding {
  readonly valueOn: (day: number) => Value
}

export interface Explanation {
  /** What is and what was wanted, as a sentence. */
  readonly text: Text
  /** The days at fault, when they are not simply those of the finding. */
  readonly days?: readonly number[]
  /** For a rule between nurses, the cells at fault. */
  readonly cells?: readonly { readonly nurse: number; readonly day: number }[]
  /** Names the total at fault, when the fault lies in no cell in particular. */
  readonly total?: string
}

/** Bounds on the sum of the windows that one nurse's row fits. */
export interface RowLimit extends Bounds {
  readonly rule: string
  /** For a request, the day asked for. It may be the day after the period. */
  readonly requestDay?: number
  readonly windows: readonly Window[]
  readonly explain: (finding: RowFinding) => Explanation
}

/** Adds `sign` for each of `nurses` who holds one of `values` on `day`. */
export interface CoverTerm {
  readonly nurses: readonly number[]
  readonly day: number
  readonly values: ValueSet
  readonly sign: 1 | -1
}

/** Bounds on a signed count of cells of the period, on one day and the days beside it. */
export interface CoverLimit extends Bounds {
  readonly rule: string
  readonly day: number
  /** For a cover line, the day whose need it is. That may lie just outside the period, where `day` does not. */
  readonly needDay?: number
  readonly terms: readonly CoverTerm[]
  readonly explain: (finding: Finding) => Explanation
}

export function startsOn({ first, last, step }: Window, day: number): boolean {
  return day >= first && day <= last && (day - first) % step === 0
}

/** For two windows that are each tried in one place: whether every row that fits `a` fits `b`. */
export function implies(a: Window, b: Window): boolean {
  const offset = b.first - a.first
  if (offset < 0 || offset + b.sets.length > a.sets.length) return false
  return b.sets.every((set, day) => a.sets[offset + day].members.every((value) => set.has[value]))
}

export function isMust(bound: Bound | undefined): bound is Bound & { readonly weight: 'must' } {
  return bound?.weight === 'must'
}

/** Sums of fractions such as 0.1 are not exact; a total this close to its bound keeps it. */
const TOLERANCE = 1e-9

/** How many units `total` lies beyond the bound on one side; 0 when it keeps it. */
export function unitsBeyond(bound: Bound, side: Side, total: number): number {
  const distance = side === 'least' ? bound.amount - total : total - bound.amount
  if (distance <= TOLERANCE) return 0
  return bound.per === undefined ? distance : Math.ceil(distance / bound.per - TOLERANCE)
}

/** The penalty for lying `units` beyond a bound. A must has none: it is counted apart. */
export function penaltyFor({ weight, charge }: Bound, units: number): number {
  if (weight === 'must' || units === 0) return 0
  if (charge === 'once') return weight
  return weight * (charge === 'squared' ? units * units : units)
}

/**
 * A ban wants none of its windows, so each fit is a breach by itself. Fits that lie wholly outside the period are
 * not charged, whereas a total counts them.
 */
export function isBan(limit: RowLimit): limit is RowLimit & { readonly most: Bound } {
  const { least, most, windows } = limit
  const plain = most?.amount === 0 && (most.charge ?? 'each') === 'each' && most.per === undefined
  return plain && !least && windows.every((window) => window.amount > 0)
}
