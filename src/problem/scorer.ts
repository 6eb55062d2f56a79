// The plain scorer: written to be read, not to be fast. All that the user is told comes from here.
import {
  SIDES,
  isBan,
  penaltyFor,
  unitsBeyond,
  type Bounds,
  type CoverLimit,
  type Finding,
  type RowLimit,
  type Side,
  type Window,
} from './limits'
import { valueOn, type NurseDays, type NurseProblem, type Problem } from './problem'
import { PERFECT, sumScores, type Score } from './score'
import type { Roster, Row } from './values'

export interface RowBreach extends Score, Finding {
  readonly limit: RowLimit
}

export interface CoverBreach extends Score, Finding {
  readonly limit: CoverLimit
}

export type Breach = RowBreach | CoverBreach

export interface RowScore extends Score {
  readonly breaches: readonly RowBreach[]
  /** Days that hold a value which is not among their choices. Each counts as one broken must. */
  readonly strays: readonly number[]
}

export interface RosterScore extends Score {
  readonly rows: readonly RowScore[]
  readonly cover: readonly CoverBreach[]
}

interface Fit {
  readonly start: number
  readonly window: Window
}

export function scoreRoster(problem: Problem, roster: Roster): RosterScore {
  const rows = problem.nurses.map((nurse, index) => scoreRow(nurse, roster[index]))
  const cover = problem.cover.flatMap((limit) => coverBreaches(roster, limit))
  return { ...sumScores([...rows, ...cover]), rows, cover }
}

export function scoreRow(nurse: NurseProblem, row: Row): RowScore {
  const breaches = nurse.limits.flatMap((limit) => rowBreaches(nurse, row, limit))
  const strays = [...row.keys()].filter((day) => !nurse.choices[day].has[row[day]])
  return { ...sumScores([...breaches, { ...PERFECT, broken: strays.length }]), breaches, strays }
}

/** The sum of the windows that the row fits. */
export function rowTotal(nurse: NurseDays, row: Row, windows: readonly Window[]): number {
  return amountOf(fitsOf(nurse, row, windows))
}

export function coverTotal(roster: Roster, terms: CoverLimit['terms']): number {
  let total = 0
  for (const { nurses, day, values, sign } of terms) {
    for (const nurse of nurses) if (values.has[roster[nurse][day]]) total += sign
  }
  return total
}

export function coverBreaches(roster: Roster, limit: CoverLimit): CoverBreach[] {
  const total = coverTotal(roster, limit.terms)
  return judge(limit, total).map(({ side, must, penalty }) => ({
    limit,
    side,
    total,
    days: [limit.day],
    broken: side === 'most' ? must : 0,
    unfilled: side === 'least' ? must : 0,
    penalty,
  }))
}

function rowBreaches(nurse: NurseProblem, row: Row, limit: RowLimit): RowBreach[] {
  const fits = fitsOf(nurse, row, limit.windows)
  const sums = isBan(limit) ? fits.filter((fit) => touchesPeriod(nurse, fit)).map((fit) => [fit]) : [fits]
  return sums.flatMap((summed) => {
    const total = amountOf(summed)
    return judge(limit, total).map(({ side, must, penalty }) => ({
      limit,
      side,
      total,
      days: daysOf(summed),
      broken: must,
      unfilled: 0,
      penalty,
    }))
  })
}

function judge(bounds: Bounds, total: number): { side: Side; must: number; penalty: number }[] {
  const faults = []
  for (const side of SIDES) {
    const bound = bounds[side]
    const units = bound ? unitsBeyond(bound, side, total) : 0
    if (!bound || units === 0 || bound.weight === 0) continue
    faults.push({ side, must: bound.weight === 'must' ? Math.ceil(units) : 0, penalty: penaltyFor(bound, units) })
  }
  return faults
}

function fitsOf(nurse: NurseDays, row: Row, windows: readonly Window[]): Fit[] {
  const fits: Fit[] = []
  for (const window of windows) {
    const { sets, first, last, step } = window
    for (let start = first; start <= last; start += step) {
      let matched = 0
      while (matched < sets.length && sets[matched].has[valueOn(nurse, row, start + matched)]) matched++
      if (matched === sets.length) fits.push({ start, window })
    }
  }
  return fits
}

function touchesPeriod(nurse: NurseProblem, { start, window }: Fit): boolean {
  return Math.max(start, nurse.first) <= Math.min(start + window.sets.length - 1, nurse.last)
}

function amountOf(fits: readonly Fit[]): number {
  return fits.reduce((sum, fit) => sum + fit.window.amount, 0)
}

function daysOf(fits: readonly Fit[]): number[] {
  const days = new Set<number>()
  for (const { start, window } of fits) window.sets.forEach((_, offset) => days.add(start + offset))
  return [...days].sort((a, b) => a - b)
}
