// Tries changes to a few cells by reading only the windows that hold them. Unlike the solver's automata it needs no
// compiling and takes rows that break musts, which are the ones that want fixing. It only shortlists: the plain scorer decides.
import { isBan, startsOn, type CoverLimit, type RowLimit, type Window } from '../../problem/limits'
import { valueOn, type Problem } from '../../problem/problem'
import { coverTotal, rowTotal } from '../../problem/scorer'
import type { Roster, Row, Value, ValueSet } from '../../problem/values'
import { boundsCost, coverCost, type Levels } from '../../solver/cost'
import { levelsOf } from '../../solver/levels'
import type { CellWrite } from './changes'

/** What the scorer judges as one: a cover limit, a nurse's total, or one place where a ban might fit. */
export type LimitSum = ({ readonly limit: CoverLimit; readonly nurse?: undefined } | RowSum) & {
  /** Its total in the roster as it came, and its cost there in the solver's terms. */
  readonly baseTotal: number
  readonly baseCost: number
  total: number
  cost: number
}

interface RowSum {
  readonly limit: RowLimit
  readonly nurse: number
  /** The days that it reads. They may lie outside the period. */
  readonly first: number
  readonly last: number
}

/** A window in one place, which reads a cell with `has` and the days around it with the rest of `sets`. */
type Reader = (
  { readonly limit: CoverLimit; readonly window: undefined } | { readonly limit: RowLimit; readonly window: Window }
) & {
  /** Most windows never come to fit, so their sums are never needed. */
  sum: LimitSum | undefined
  readonly has: Uint8Array
  readonly sets: readonly ValueSet[]
  readonly start: number
  readonly amount: number
}

export interface Checkpoint {
  readonly cells: number
  readonly sums: number
  readonly gain: number
}

export class IncrementalScorer {
  readonly roster: readonly Row[]
  readonly levels: Levels
  /** How much less the roster costs than it did. */
  gain = 0

  /** At `nurse * days + day`. They are found when first needed, since a fix touches little of a large ward. */
  private readonly readers = new Map<number, Reader[]>()
  /** For each nurse, by limit, and within a ban by window and start. */
  private readonly rowSums: Map<RowLimit, Map<string, LimitSum>>[]
  private readonly coverSums = new Map<CoverLimit, LimitSum>()
  private readonly coverByDay: CoverLimit[][]
  private readonly oldCells: CellWrite[] = []
  private readonly oldSums: { sum: LimitSum; total: number; cost: number }[] = []

  constructor(
    private readonly problem: Problem,
    private readonly original: Roster,
  ) {
    this.levels = levelsOf(problem)
    this.roster = original.map((row) => row.slice())
    this.rowSums = original.map(() => new Map<RowLimit, Map<string, LimitSum>>())
    this.coverByDay = Array.from({ length: problem.days }, () => [])
    for (const limit of problem.cover) {
      for (const day of new Set(limit.terms.map((term) => term.day))) this.coverByDay[day]?.push(limit)
    }
  }

  /** Returns what `takeBack` needs. */
  make(writes: readonly CellWrite[]): Checkpoint {
    const mark = { cells: this.oldCells.length, sums: this.oldSums.length, gain: this.gain }
    for (const { nurse, day, value } of writes) this.write(nurse, day, value)
    return mark
  }

  takeBack({ cells, sums, gain }: Checkpoint): void {
    const { oldCells, oldSums } = this
    for (let at = oldCells.length - 1; at >= cells; at--) {
      const { nurse, day, value } = oldCells[at]
      this.roster[nurse][day] = value
    }
    for (let at = oldSums.length - 1; at >= sums; at--) {
      const { sum, total, cost } = oldSums[at]
      sum.total = total
      sum.cost = cost
    }
    oldCells.length = cells
    oldSums.length = sums
    this.gain = gain
  }

  worsened(): LimitSum[] {
    const worse: LimitSum[] = []
    for (const { sum } of this.oldSums) if (growthOf(sum) > 0 && !worse.includes(sum)) worse.push(sum)
    return worse
  }

  sumsReading(nurse: number, day: number): LimitSum[] {
    return this.readersOf(nurse, day).map((reader) => this.sumRead(nurse, reader))
  }

  sumOf(limit: CoverLimit): LimitSum {
    let sum = this.coverSums.get(limit)
    if (!sum) {
      const total = coverTotal(this.original, limit.terms)
      const cost = coverCost(limit, total, this.levels)
      this.coverSums.set(limit, (sum = { limit, baseTotal: total, baseCost: cost, total, cost }))
    }
    return sum
  }

  private write(nurse: number, day: number, value: Value): void {
    const row = this.roster[nurse]
    const days = this.problem.nurses[nurse]
    const old = row[day]
    this.oldCells.push({ nurse, day, value: old })
    row[day] = value
    for (const reader of this.readersOf(nurse, day)) {
      const { has, sets, start, amount } = reader
      const step = has[value] - has[old]
      if (step === 0) continue
      let at = 0
      while (at < sets.length && (start + at === day || sets[at].has[valueOn(days, row, start + at)])) at++
      if (at < sets.length) continue
      const sum = (reader.sum ??= this.sumRead(nurse, reader))
      const { total, cost } = sum
      this.oldSums.push({ sum, total, cost })
      sum.total += step * amount
      sum.cost =
        sum.nurse === undefined
          ? coverCost(sum.limit, sum.total, this.levels)
          : boundsCost(sum.limit, sum.total, this.levels.broken)
      this.gain += cost - sum.cost
    }
  }

  private readersOf(nurse: number, day: number): Reader[] {
    const cell = nurse * this.problem.days + day
    let readers = this.readers.get(cell)
    if (!readers) this.readers.set(cell, (readers = this.rowReaders(nurse, day).concat(this.coverReaders(nurse, day))))
    return readers
  }

  private coverReaders(nurse: number, day: number): Reader[] {
    return this.coverByDay[day].flatMap((limit) =>
      limit.terms
        .filter((term) => term.day === day && term.nurses.includes(nurse))
        .map(({ values, sign }) => ({
          sum: undefined,
          limit,
          window: undefined,
          has: values.has,
          sets: [],
          start: day,
          amount: sign,
        })),
    )
  }

  private rowReaders(nurse: number, day: number): Reader[] {
    const { limits, first, last } = this.problem.nurses[nurse]
    const readers: Reader[] = []
    if (day < first || day > last) return readers
    for (const limit of limits) {
      for (const window of limit.windows) {
        const { sets, amount } = window
        for (let start = Math.min(window.last, day); start >= window.first && start > day - sets.length; start--) {
          if (!startsOn(window, start)) continue
          readers.push({ sum: undefined, limit, window, has: sets[day - start].has, sets, start, amount })
        }
      }
    }
    return readers
  }

  private sumRead(nurse: number, { limit, window, start }: Reader): LimitSum {
    return window === undefined ? this.sumOf(limit) : this.rowSum(nurse, limit, window, start)
  }

  private rowSum(nurse: number, limit: RowLimit, window: Window, start: number): LimitSum {
    const known = this.rowSums[nurse].get(limit) ?? new Map<string, LimitSum>()
    this.rowSums[nurse].set(limit, known)
    const key = isBan(limit) ? `${limit.windows.indexOf(window)} ${start}` : ''
    let sum = known.get(key)
    if (!sum) {
      const windows = key ? [{ ...window, first: start, last: start }] : limit.windows
      const total = rowTotal(this.problem.nurses[nurse], this.original[nurse], windows)
      const cost = boundsCost(limit, total, this.levels.broken)
      const first = Math.min(...windows.map((one) => one.first))
      const last = Math.max(...windows.map((one) => one.last + one.sets.length - 1))
      known.set(key, (sum = { limit, nurse, first, last, baseTotal: total, baseCost: cost, total, cost }))
    }
    return sum
  }
}

/** How much worse it is than it was. Too much where there was too little is a new breach, however small. */
export function growthOf({ limit, total, cost, baseTotal, baseCost }: LimitSum): number {
  const least = limit.least?.amount ?? -Infinity
  return total < least === baseTotal < least ? cost - baseCost : cost
}
