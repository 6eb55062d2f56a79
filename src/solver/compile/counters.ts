// A total that is too long for the automaton's states is kept as a counter: a whole number that a row's days add to.
import { gcd } from '../../problem/gcd'
import { startsOn, type Window } from '../../problem/limits'
import { boundsCost } from '../cost'
import type { Automaton } from './automaton'
import { ListInterner } from './interner'
import type { Total } from './trim'

export interface Counter {
  readonly total: Total
  /** How much of the total's own amount one step is. */
  readonly unit: number
  /** The total's windows, with amounts in steps. */
  readonly windows: readonly Window[]
  /** Counts from `low` to `high` cost nothing. */
  readonly low: number
  readonly high: number
  /** How many steps one day usually makes. */
  readonly stride: number
  /** Its long windows would make the automaton too wide, so they are matched against the row directly. */
  readonly loose: boolean
}

/** What arcs and cells add to the counters. List `i` is `counter[j]` and `step[j]` for `j` from `starts[i]` on. */
export interface StepTable {
  readonly starts: Int32Array
  readonly counter: Int32Array
  readonly step: Int32Array
  /** The list of the cell at `day * values + value`. An arc's list is in its automaton. */
  readonly ofCell: Int32Array
}

/** Amounts are taken to this many parts of one. */
export const PRECISION = 1e6
const NO_BOUND = 2 ** 30 - 1

export function counterOf(total: Total, loose = false): Counter {
  const parts = total.windows.map(({ amount }) => Math.round(amount * PRECISION))
  const common = parts.reduce((all, part) => gcd(all, Math.abs(part)), 0) || 1
  const unit = common / PRECISION
  const windows = total.windows.map((window, at) => ({ ...window, amount: parts[at] / common }))
  const steps = (amount: number): number => Math.max(-NO_BOUND, Math.min(NO_BOUND, (amount - total.base) / unit))
  const adding = windows.map(({ amount }) => amount).filter((amount) => amount > 0)
  return {
    total,
    unit,
    windows,
    low: Math.ceil(steps(total.least?.amount ?? -Infinity) - 1e-9),
    high: Math.floor(steps(total.most?.amount ?? Infinity) + 1e-9),
    stride: adding.length > 0 ? adding.reduce((sum, amount) => sum + amount) / adding.length : 1,
    loose,
  }
}

export function counterCost({ total, unit, low, high }: Counter, count: number): number {
  return count >= low && count <= high ? 0 : boundsCost(total, total.base + count * unit, total.must)
}

/** The windows whose fits the arcs must signal. */
export function arcWindows({ windows, loose }: Counter): Window[] {
  return loose ? [] : windows.filter(({ sets }) => sets.length > 1)
}

export function stepTable(counters: readonly Counter[], automaton: Automaton, days: number, values: number): StepTable {
  const lists = new ListInterner()
  for (const list of automaton.stepLists) lists.add(list)
  const singles = counters.flatMap(({ windows, loose }, counter) =>
    windows.filter(({ sets }) => !loose && sets.length === 1).map((window) => ({ counter, window })),
  )
  const ofCell = new Int32Array(days * values)
  const likeDays = new Map<string, number>()
  for (let day = 0; day < days; day++) {
    const key = singles.map(({ window }) => (startsOn(window, day) ? 1 : 0)).join('')
    const like = likeDays.get(key)
    if (like !== undefined) {
      ofCell.copyWithin(day * values, like * values, (like + 1) * values)
      continue
    }
    likeDays.set(key, day)
    for (let value = 0; value < values; value++) {
      const fitting = singles.filter(({ window }) => startsOn(window, day) && window.sets[0].has[value])
      ofCell[day * values + value] = lists.add(fitting.flatMap(({ counter, window }) => [counter, window.amount]))
    }
  }

  const starts = new Int32Array(lists.items.length + 1)
  for (const [index, list] of lists.items.entries()) starts[index + 1] = starts[index] + list.length / 2
  const pairs = lists.items.flat()
  const half = (which: number): Int32Array => Int32Array.from(pairs.filter((_, at) => at % 2 === which))
  return { starts, counter: half(0), step: half(1), ofCell }
}

/** The steps of a loose counter's windows that take in any day from `from` to `to` and that the row fits. */
export function looseSteps(counter: Counter, row: Uint8Array, from: number, to: number): number {
  let steps = 0
  for (let index = 0; index < counter.windows.length; index++) {
    const { sets, first, last, step, amount } = counter.windows[index]
    const skipped = Math.max(0, Math.ceil((from - sets.length + 1 - first) / step))
    for (let start = first + skipped * step; start <= last && start <= to; start += step) {
      let matched = 0
      while (matched < sets.length && sets[matched].has[row[start + matched]]) matched++
      if (matched === sets.length) steps += amount
    }
  }
  return steps
}
