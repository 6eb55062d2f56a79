// Column generation: solves the master, prices new rows at its duals, and again, until no row would lower its cost.
import type { Row } from '../../problem/values'
import type { Answer } from '../rows/cheapest-row'
import { rowCost } from '../rows/row-cost'
import type { Model } from '../compile/model'
import { coverBound, type LineCosts } from './lines'
import { LARGEST_COST, pricedCost, type Column, type Master, type Mix } from './master'
import type { Pricer } from './pricer'

export interface Relaxed {
  /** The cost of the last mix. */
  readonly cost: number
  /** No roster within the branches taken costs less. It rests on exact sums over the duals, not on the LP's accuracy. */
  readonly bound: number
}

export interface Aim {
  /** Whether to go on until the bound can rise no more, or only while the mix gains. */
  readonly proves: boolean
  /** Says when nothing more need be known. */
  isEnough(bound: number, cost: number): boolean
}

const TOLERANCE = 1e-6
/** How far the duals that price lean towards the last ones, which damps their swings. */
const SMOOTHING = 0.7
const BEAM = { first: 24, growth: 8, most: 15_000 }
/** A column that has had no share for this many solves goes to the pool. */
const MOST_IDLE = 20
const POOL_PER_NURSE = 300

export class Relaxation {
  rounds = 0
  /** For each nurse, columns that are out of the master and may come back. */
  private readonly pools: Column[][]
  private duals: Float64Array

  constructor(
    private readonly model: Model,
    private readonly lines: readonly LineCosts[],
    readonly master: Master,
    readonly pricer: Pricer,
  ) {
    this.pools = model.nurses.map(() => [])
    this.duals = new Float64Array(lines.length + model.nurses.length)
  }

  /** Puts a row in her pool, if it is a path of her automaton. */
  remember(nurse: number, row: Row): void {
    const cost = rowCost(this.model.nurses[nurse], row)
    if (cost < LARGEST_COST) this.pools[nurse].push(this.master.columnOf(nurse, row, cost))
  }

  /** For each nurse, the rows worth keeping for the same ward after an edit. */
  rows(): Row[][] {
    return this.pools.map((_, nurse) =>
      this.master.columns.filter((column) => column.nurse === nurse).map(({ row }) => row),
    )
  }

  /** The true cost of a roster of these columns. */
  costOf(columns: readonly Column[]): number {
    const entries = this.lines.map(({ lowest }) => -lowest)
    for (const { lines, heads } of columns) for (const [at, line] of lines.entries()) entries[line] += heads[at]
    const ofCover = this.lines.reduce((sum, { costs }, line) => sum + costs[entries[line]], 0)
    return columns.reduce((sum, { cost }) => sum + cost, ofCover)
  }

  *solve(aim: Aim): Generator<void, Relaxed> {
    const lacking = yield* this.restrict()
    if (lacking) return lacking
    const { master } = this
    let [bound, beam, stalled, last] = [-Infinity, BEAM.first, 0, Infinity]
    let centre: Float64Array | undefined
    for (;;) {
      const mix = master.solve()
      this.duals = mix.duals
      stalled = last - mix.cost < 0.01 ? stalled + 1 : 0
      last = mix.cost
      const result = (): Relaxed => ({ cost: mix.cost, bound })
      if (aim.isEnough(bound, mix.isCapped ? Infinity : mix.cost)) return result()
      // While the mix stands still, idle columns are what hems the duals in, and dropping them would go in circles.
      if (++this.rounds % 5 === 0 && stalled < 5) this.shelve(master.drop(({ idle }) => idle > MOST_IDLE))
      yield
      if (this.recall(mix)) continue

      let priced = { added: 0, bound: -Infinity, isExact: true }
      if (aim.proves || stalled <= 3) {
        const smoothed = centre?.map((dual, line) => SMOOTHING * dual + (1 - SMOOTHING) * mix.duals[line])
        for (const duals of smoothed ? [smoothed, mix.duals] : [mix.duals]) {
          priced = yield* this.price(duals, mix, beam)
          bound = Math.max(bound, priced.bound)
          centre = duals
          if (priced.added > 0) break
        }
      }
      if (priced.added > 0) continue
      if (aim.isEnough(bound, Infinity)) return result()
      if (mix.isCapped && master.cap < LARGEST_COST) master.setCap(4 * master.cap)
      else if (aim.proves && !priced.isExact && beam < BEAM.most) beam *= BEAM.growth
      else return result()
      last = Infinity
    }
  }

  /** Takes out the columns that the branches bar, and sees that each nurse has one. Returns a result if one has none. */
  private *restrict(): Generator<void, Relaxed | undefined> {
    const { master, pricer } = this
    this.shelve(master.drop(({ nurse, row }) => !pricer.allows(nurse, row)))
    const served = new Set(master.columns.map(({ nurse }) => nurse))
    for (const nurse of this.pools.keys()) {
      if (served.has(nurse) || this.recallFor(nurse, this.duals, Infinity)) continue
      for (let beam = BEAM.first; ; beam *= BEAM.growth) {
        const { row, bound } = pricer.cheapest(nurse, this.duals, Infinity, beam)
        if (row) master.add(master.columnOf(nurse, row, rowCost(this.model.nurses[nurse], row)))
        yield
        if (row) break
        if (bound === Infinity || beam >= BEAM.most)
          return { cost: Infinity, bound: bound === Infinity ? bound : -Infinity }
      }
    }
    return undefined
  }

  private shelve(columns: readonly Column[]): void {
    for (const column of columns) {
      const pool = this.pools[column.nurse]
      if (pool.push(column) > POOL_PER_NURSE) pool.shift()
    }
  }

  /** Looking through the pool is far quicker than pricing. Says whether enough came back to solve again. */
  private recall({ duals }: Mix): boolean {
    const recalled = [...this.pools.keys()].filter((nurse) =>
      this.recallFor(nurse, duals, duals[this.lines.length + nurse] - 1e-4),
    )
    return recalled.length > this.pools.length / 2
  }

  private recallFor(nurse: number, duals: Float64Array, below: number): boolean {
    const pool = this.pools[nurse]
    let [best, least] = [-1, below]
    for (const [at, column] of pool.entries()) {
      const cost = pricedCost(column, duals)
      if (cost < least && this.pricer.allows(nurse, column.row)) [best, least] = [at, cost]
    }
    if (best >= 0) this.master.add(pool.splice(best, 1)[0])
    return best >= 0
  }

  /** Any duals give a Lagrangian bound: the cover's part, and each nurse's cheapest row at them. */
  private *price(
    duals: Float64Array,
    mix: Mix,
    beam: number,
  ): Generator<void, { added: number; bound: number; isExact: boolean }> {
    const { master, model } = this
    const known = model.nurses.map(() => Infinity)
    let added = 0
    for (const column of master.columns) {
      known[column.nurse] = Math.min(known[column.nurse], pricedCost(column, duals))
      if (pricedCost(column, mix.duals) < mix.duals[this.lines.length + column.nurse] - 1e-4) added++
    }
    let [bound, isExact] = [coverBound(this.lines, duals), true]
    const answers: { nurse: number; below: number; answer: Answer }[] = []
    for (const [nurse, below] of known.entries()) {
      // What was found for her twin holds for her too, unless it only showed that nothing is below a lower mark.
      const twin = answers.findLast(
        (other) => (other.answer.row ?? other.below >= below) && this.pricer.areTwins(nurse, other.nurse),
      )
      const answer = twin?.answer ?? this.pricer.cheapest(nurse, duals, below - TOLERANCE, beam)
      if (!twin) answers.push({ nurse, below, answer })
      bound += Math.min(answer.bound, below)
      isExact &&= answer.bound >= below - 2 * TOLERANCE
      if (answer.row) {
        const column = master.columnOf(nurse, answer.row, rowCost(model.nurses[nurse], answer.row))
        const gains = pricedCost(column, mix.duals) < mix.duals[this.lines.length + nurse] - 10 * TOLERANCE
        if (gains) master.add(column)
        added += Number(gains)
      }
      yield
    }
    return { added, bound, isExact }
  }
}
