// A mix kept as a pool of whole rows, the columns. Each keeps the counters, which makes the bound a strong one.
import type { Row } from '../../problem/values'
import { counterCost } from '../compile/counters'
import { cheapestRow, type RowAnswer } from '../rows/cheapest-row'
import { rowCost } from '../rows/row-cost'
import { Mix } from './mix'

interface Column {
  readonly row: Row
  readonly cost: number
  share: number
  /** At the prices of the last look; Infinity when a branch bars it. */
  priced: number
  /** The last visit at which it had a share. */
  usedAt: number
}

const BEAM = { first: 24, growth: 8, most: 12_000 }
/** Beyond this many columns, the one that has been idle longest makes room. */
const POOL = 60
/** The most in one turn. */
const TRANSFERS = 3
const TOLERANCE = 1e-6

export class RowMix extends Mix {
  private readonly pool: Column[] = []
  private readonly prices = new Float64Array(this.shares.length)
  private readonly followed: number[] = []
  private visits = 0

  get rows(): Row[] {
    return this.pool.map(({ row }) => row)
  }

  /** The row must be a path of the automaton. */
  remember(row: Row): Column {
    const { pool } = this
    const known = pool.find((column) => column.row.every((value, day) => value === row[day]))
    if (known) return known
    const idle = pool.length >= POOL ? pool.filter(({ share }) => share === 0) : []
    if (idle.length > 0) pool.splice(pool.indexOf(idle.reduce((a, b) => (b.usedAt < a.usedAt ? b : a))), 1)
    const column = { row, cost: rowCost(this.model, row), share: 0, priced: Infinity, usedAt: this.visits }
    pool.push(column)
    return column
  }

  load(row: Row): void {
    const column = this.remember(row)
    for (const other of this.pool) this.hand(other, (other === column ? 1 : 0) - other.share)
  }

  /** Hands the shares of barred rows to another. If none is left, says what is known of the lowest cost. */
  obey(): number | undefined {
    if (this.look(this.common.duals.price) === Infinity) {
      const { row, bound } = this.cheapest(Infinity, BEAM.first)
      if (!row && bound === Infinity) return bound
      if (row) this.remember(row)
      else if (this.lowest() === Infinity) return Infinity
      if (this.look(this.common.duals.price) === Infinity) return -Infinity
    }
    const best = this.pool.reduce((a, b) => (b.priced < a.priced ? b : a))
    for (const column of this.pool.filter(({ priced, share }) => priced === Infinity && share > 0)) {
      this.hand(best, column.share)
      this.hand(column, -column.share)
    }
    return undefined
  }

  improve(): void {
    const { pool } = this
    this.visits++
    this.look(this.common.duals.price)
    for (let step = 0; step < TRANSFERS; step++) {
      let best: Column | undefined
      let worst: Column | undefined
      for (let at = 0; at < pool.length; at++) {
        const column = pool[at]
        if (column.priced === Infinity) continue
        if (!best || column.priced < best.priced) best = column
        if (column.share > 0 && (!worst || column.priced > worst.priced)) worst = column
      }
      if (!best || !worst || worst.priced - best.priced < TOLERANCE / 10) return
      this.transfer(worst, best)
      worst.priced = Infinity
      if (worst.share > 0) best.priced = Infinity
    }
  }

  widen(): void {
    const { row } = this.cheapest(this.look(this.common.duals.price) - TOLERANCE, BEAM.first)
    if (row) this.remember(row)
    this.improve()
  }

  lowest(): number {
    let known = this.lowestKnown()
    for (let beam = BEAM.first; ; beam *= BEAM.growth) {
      const { row, bound } = this.cheapest(known - TOLERANCE, beam)
      if (row) known = Math.min(known, this.pricedCost(this.remember(row)))
      if (bound >= known - 2 * TOLERANCE || beam >= BEAM.most) return Math.min(known, bound)
    }
  }

  /** The same among the rows of the pool. */
  lowestKnown(): number {
    return this.look(this.common.duals.centre)
  }

  ownCost(): number {
    return this.pool.reduce((sum, { share, cost }) => sum + share * cost, 0)
  }

  copy({ pool }: this): void {
    for (const { row, share } of pool) this.hand(this.remember(row), share)
  }

  rounded(): Row {
    return this.pool.reduce((a, b) => (b.share > a.share ? b : a)).row
  }

  /** Prices the cells and the pool. Returns the least. */
  private look(duals: Float64Array): number {
    const { prices, barred, pool } = this
    for (let cell = 0; cell < prices.length; cell++) {
      prices[cell] = barred[cell] > 0 ? Infinity : -this.earned(cell, duals) - this.pullOn(cell)
    }
    let least = Infinity
    for (let at = 0; at < pool.length; at++) {
      const priced = (pool[at].priced = this.pricedCost(pool[at]))
      if (priced < least) least = priced
    }
    return least
  }

  private pricedCost({ row, cost }: Column): number {
    const { prices } = this
    const { values } = this.model
    let priced = cost
    for (let day = 0, first = 0; day < row.length; day++, first += values) priced += prices[first + row[day]]
    return priced
  }

  /** At the prices of the last look. */
  private cheapest(below: number, beam: number): RowAnswer {
    const { model, followed } = this
    // History or locks may leave the nurse no row under the ceiling.
    const ceiling = this.pool.some(({ cost }) => cost < this.common.ceiling) ? this.common.ceiling : Infinity
    const question = {
      model,
      prices: this.prices.map((price, cell) => price + model.cellCost[cell]),
      from: 0,
      to: model.days,
      start: 0,
      end: model.automaton.layers[model.days],
      counts: new Int32Array(model.counters.length),
      counterCost(counter: number, count: number): number {
        const cost = counterCost(model.counters[counter], count)
        return cost < ceiling ? cost : Infinity
      },
    }
    const { row, bound } = cheapestRow(question, { beam, below: below - model.constant, followed })
    return { row, bound: bound + model.constant }
  }

  private transfer(from: Column, to: Column): void {
    const { values, days } = this.model
    const { shares } = this
    let own = from.cost - to.cost
    for (let day = 0, first = 0; day < days; day++, first += values) {
      if (from.row[day] === to.row[day]) continue
      own += this.pullOn(first + to.row[day]) - this.pullOn(first + from.row[day])
      this.touchCover(first + from.row[day], -1)
      this.touchCover(first + to.row[day], 1)
    }
    const part = this.common.duals.transfer(own, from.share)
    for (let day = 0, first = 0; day < days; day++, first += values) {
      shares[first + from.row[day]] -= part
      shares[first + to.row[day]] += part
    }
    from.share -= part
    to.share += part
    from.usedAt = to.usedAt = this.visits
  }

  private hand(column: Column, part: number): void {
    if (part === 0) return
    for (const [day, value] of column.row.entries()) {
      this.touchCover(day * this.model.values + value, 1)
      this.shares[day * this.model.values + value] += part
    }
    this.common.duals.force(part)
    column.share += part
  }
}
