// The master problem: an LP that mixes whole rows for each nurse, and pays for the heads that the cover lacks or exceeds.
import type { Row } from '../../problem/values'
import type { Model } from '../compile/model'
import type { LinearProgramme, LpColumn } from './linear-programme'
import { headsOf, type LineCosts } from './lines'

export interface Column {
  readonly nurse: number
  readonly row: Row
  readonly cost: number
  readonly lines: Int32Array
  readonly heads: Int32Array
  /** Its part in the last solution, and for how many solutions it has had none. */
  share: number
  idle: number
}

export interface Mix {
  readonly cost: number
  /** For each cover line, then for each nurse. */
  readonly duals: Float64Array
  /** It pays for some head less than that truly costs. */
  readonly isCapped: boolean
}

export const NO_SHARE = 1e-7
/** The LP's arithmetic suffers from larger costs. No bound rests on the LP's costs, so capping them is safe. */
export const LARGEST_COST = 1e6

export class Master {
  columns: Column[] = []
  /** The true cost of each of the first variables, which are heads missing or too many. */
  private readonly slackCosts: number[] = []
  /** The sum of the lines' least costs. */
  private readonly offset: number
  private waiting: Column[] = []

  /** Heads cost at most `cap`, which keeps the duals small and so saves many rounds. */
  constructor(
    private readonly lp: LinearProgramme,
    private readonly model: Model,
    lines: readonly LineCosts[],
    public cap: number,
  ) {
    const slacks: LpColumn[] = []
    for (const [line, { lowest, costs }] of lines.entries()) {
      const least = Math.min(...costs)
      const [from, to] = [costs.indexOf(least), costs.lastIndexOf(least)]
      lp.addRow(from > 0 ? lowest + from : -Infinity, to < costs.length - 1 ? lowest + to : Infinity)
      for (const [outwards, sign] of [
        [costs.slice(0, from + 1).reverse(), 1],
        [costs.slice(to), -1],
      ] as const) {
        for (const { cost, upper } of stretchesOf(outwards)) {
          this.slackCosts.push(cost)
          slacks.push({ cost: Math.min(cost, cap), upper, rows: [line], entries: [sign] })
        }
      }
    }
    this.offset = lines.reduce((sum, { costs }) => sum + Math.min(...costs), 0)
    for (const _ of model.nurses) lp.addRow(1, 1)
    lp.addColumns(slacks)
  }

  columnOf(nurse: number, row: Row, cost: number): Column {
    const heads = [...headsOf(this.model.cover.feeds[nurse], row, this.model.values)].filter(([, count]) => count !== 0)
    const part = (at: number): Int32Array => Int32Array.from(heads, (pair) => pair[at])
    return { nurse, row, cost, lines: part(0), heads: part(1), share: 0, idle: 0 }
  }

  add(column: Column): void {
    column.idle = column.share = 0
    this.columns.push(column)
    this.waiting.push(column)
  }

  /** Returns those dropped. */
  drop(isUnwanted: (column: Column) => boolean): Column[] {
    this.flush()
    const indices = this.columns.flatMap((column, at) => (isUnwanted(column) ? [at] : []))
    const dropped = indices.map((at) => this.columns[at])
    if (indices.length === 0) return dropped
    this.lp.deleteColumns(indices.map((at) => this.slackCosts.length + at))
    const gone = new Set(dropped)
    this.columns = this.columns.filter((column) => !gone.has(column))
    return dropped
  }

  setCap(cap: number): void {
    for (const [slack, cost] of this.slackCosts.entries()) {
      if (cost > Math.min(cap, this.cap)) this.lp.setCost(slack, Math.min(cost, cap))
    }
    this.cap = cap
  }

  /** Each nurse must have a column. */
  solve(): Mix {
    this.flush()
    const { objective, values, duals } = this.lp.solve()
    for (const [at, column] of this.columns.entries()) {
      column.share = values[this.slackCosts.length + at]
      column.idle = column.share > NO_SHARE ? 0 : column.idle + 1
    }
    const isCapped = this.slackCosts.some((cost, slack) => cost > this.cap && values[slack] > NO_SHARE)
    return { cost: objective + this.offset, duals, isCapped }
  }

  private flush(): void {
    const firstNurseRow = this.model.cover.lines.length
    this.lp.addColumns(
      this.waiting.map(({ nurse, cost, lines, heads }) => ({
        cost: Math.min(cost, LARGEST_COST),
        upper: Infinity,
        rows: [...lines, firstNurseRow + nurse],
        entries: [...heads, 1],
      })),
    )
    this.waiting = []
  }
}

/** What a column costs when heads earn their duals. */
export function pricedCost({ cost, lines, heads }: Column, duals: Float64Array): number {
  let priced = cost
  for (let at = 0; at < lines.length; at++) priced -= duals[lines[at]] * heads[at]
  return priced
}

/** Costs that rise from the first, as stretches of heads at one cost each. */
function stretchesOf(costs: readonly number[]): { cost: number; upper: number }[] {
  const stretches: { cost: number; upper: number }[] = []
  for (let heads = 1; heads < costs.length; heads++) {
    const [cost, last] = [costs[heads] - costs[heads - 1], stretches.at(-1)]
    if (last && Math.abs(last.cost - cost) < 1e-6) last.upper++
    else stretches.push({ cost, upper: 1 })
  }
  return stretches.map((stretch, at) => (at === stretches.length - 1 ? { ...stretch, upper: Infinity } : stretch))
}
