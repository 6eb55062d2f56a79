import type { Row } from '../../problem/values'
import { counterCost, looseSteps } from '../compile/counters'
import type { Feeds } from '../compile/cover-model'
import type { NurseModel } from '../compile/nurse-model'
import { UNFILLED } from '../cost'
import { addSteps, rowCost } from '../rows/row-cost'
import { PRICE_CEILING } from '../tuning'

/**
 * One nurse's row with its path through the automaton, and a trial change to it. A change is written into `trial`,
 * judged by `walk` and then `recount`, and made by `commit`.
 */
export class RowState {
  readonly row: Row
  readonly trial: Row
  /** The node before each day, and after the last. */
  readonly path: Int32Array
  readonly counts: Int32Array
  /** What the search charges for a day's worth of breach of each counter while prices are on. */
  readonly prices: Float64Array
  /** The row's true cost. */
  cost = 0
  /** What the search charges for the counters as they stand, and so the most that a change can gain on them. */
  charged = 0
  /** The days of the trial change. */
  from = 0
  to = 0

  private readonly next: Int32Array
  private readonly arcCost: Float64Array
  private readonly cellCost: Float64Array
  private readonly values: number
  /** The cost of each day's arc and cell. */
  private readonly paid: Float64Array
  private readonly trialPath: Int32Array
  private readonly trialCounts: Int32Array
  private readonly loose: Int32Array
  /** The day on which the trial path is back on the stored one. */
  private rejoins = 0
  private priced = false

  constructor(
    readonly model: NurseModel,
    readonly feeds: Feeds,
  ) {
    const { days, counters } = model
    this.next = model.automaton.next
    this.arcCost = model.automaton.cost
    this.cellCost = model.cellCost
    this.values = model.values
    this.row = new Uint8Array(days)
    this.trial = new Uint8Array(days)
    this.path = new Int32Array(days + 1)
    this.trialPath = new Int32Array(days + 1)
    this.paid = new Float64Array(days)
    this.counts = new Int32Array(counters.length)
    this.trialCounts = new Int32Array(counters.length)
    this.prices = new Float64Array(counters.length)
    this.loose = Int32Array.from(counters.keys()).filter((index) => counters[index].loose)
  }

  /** The row must be a path of the automaton. */
  load(row: Row): void {
    const { values, path } = this
    this.row.set(row)
    for (let day = 0; day < row.length; day++) {
      const arc = path[day] * values + row[day]
      path[day + 1] = this.next[arc]
      this.paid[day] = this.arcCost[arc] + this.cellCost[day * values + row[day]]
    }
    this.cost = rowCost(this.model, row, this.counts)
    this.recharge()
  }

  /**
   * The change in the cost of the arcs and cells if the days `from` to `to` held the trial's values; Infinity if they
   * may not. It walks on only until it is back on the stored path.
   */
  walk(from: number, to: number): number {
    const { next, arcCost, cellCost, values, row, trial, path, trialPath, paid } = this
    let node = path[from]
    let change = 0
    let day = from
    for (; day <= to || node !== path[day]; day++) {
      const value = day <= to ? trial[day] : row[day]
      const arc = node * values + value
      node = next[arc]
      if (node < 0) return Infinity
      trialPath[day + 1] = node
      change += arcCost[arc] + cellCost[day * values + value] - paid[day]
    }
    this.from = from
    this.to = to
    this.rejoins = day
    return change
  }

  /** The change in what is charged for the counters, for the trial that was last walked. */
  recount(): number {
    const { values, row, trial, path, trialPath, counts, trialCounts, from, to } = this
    const { steps, automaton } = this.model
    for (let index = 0; index < counts.length; index++) trialCounts[index] = counts[index]
    trialPath[from] = path[from]
    for (let day = from; day < this.rejoins; day++) {
      const value = day <= to ? trial[day] : row[day]
      const oldList = automaton.steps[path[day] * values + row[day]]
      const newList = automaton.steps[trialPath[day] * values + value]
      if (oldList !== newList) {
        addSteps(steps, oldList, -1, trialCounts)
        addSteps(steps, newList, 1, trialCounts)
      }
      if (value !== row[day]) {
        addSteps(steps, steps.ofCell[day * values + row[day]], -1, trialCounts)
        addSteps(steps, steps.ofCell[day * values + value], 1, trialCounts)
      }
    }
    if (this.loose.length > 0) this.recountLoose()
    let change = 0
    for (let index = 0; index < counts.length; index++) {
      if (trialCounts[index] === counts[index]) continue
      change += this.chargeFor(index, trialCounts[index]) - this.chargeFor(index, counts[index])
    }
    return change
  }

  /** Makes the trial that was last walked and recounted. */
  commit(): void {
    const { values, row, trial, path, trialPath, paid, counts, trialCounts } = this
    const { counters } = this.model
    let change = 0
    for (let day = this.from; day < this.rejoins; day++) {
      if (day <= this.to) row[day] = trial[day]
      const cost = this.arcCost[path[day] * values + row[day]] + this.cellCost[day * values + row[day]]
      change += cost - paid[day]
      paid[day] = cost
      path[day + 1] = trialPath[day + 1]
    }
    for (let index = 0; index < counts.length; index++) {
      if (trialCounts[index] === counts[index]) continue
      change += counterCost(counters[index], trialCounts[index]) - counterCost(counters[index], counts[index])
      counts[index] = trialCounts[index]
    }
    // What is left when most of a large cost goes has lost digits beside it, so it is summed afresh.
    this.cost =
      this.cost >= UNFILLED && -2 * change >= this.cost ? rowCost(this.model, row, counts) : this.cost + change
    this.recharge()
  }

  charge(): number {
    return this.paid.reduce((sum, cost) => sum + cost, this.charged)
  }

  chargeFor(index: number, count: number): number {
    const counter = this.model.counters[index]
    const beyond = count < counter.low ? counter.low - count : count - counter.high
    if (beyond <= 0) return 0
    const cost = counterCost(counter, count)
    if (!this.priced) return cost
    // Half of the price is for any breach at all, or a small one would cost next to nothing.
    return Math.min(PRICE_CEILING * cost, this.prices[index] * 0.5 * (1 + beyond / counter.stride))
  }

  setPriced(priced: boolean): void {
    this.priced = priced
    this.recharge()
  }

  /** To be called when prices have changed. */
  recharge(): void {
    let charged = 0
    for (let index = 0; index < this.counts.length; index++) charged += this.chargeFor(index, this.counts[index])
    this.charged = charged
  }

  private recountLoose(): void {
    const { row, trial, from, to, loose } = this
    for (let day = 0; day < row.length; day++) if (day < from || day > to) trial[day] = row[day]
    for (let at = 0; at < loose.length; at++) {
      const counter = this.model.counters[loose[at]]
      this.trialCounts[loose[at]] += looseSteps(counter, trial, from, to) - looseSteps(counter, row, from, to)
    }
  }
}
