import type { Row } from '../../problem/values'
import { lineCost, type CoverModel, type Feeds } from '../compile/cover-model'
import { PRICE_CEILING } from '../tuning'

/** The heads on each cover line. Every line has a stretch of the two tables, with an entry for each count. */
export class CoverState {
  /** For each line, the entry of its present count. */
  readonly at: Int32Array
  /** For each line, what the search charges for a head too few and too many while prices are on. */
  readonly prices: Float64Array
  /** The true cost of all lines. */
  cost = 0

  /** Line `i` has the entries from `starts[i]` to `starts[i + 1] - 1`; `cheapest[i]` is its best one. */
  private readonly starts: Int32Array
  readonly cheapest: Int32Array
  readonly costs: Float64Array
  private readonly charges: Float64Array

  constructor(
    readonly model: CoverModel,
    private readonly values: number,
  ) {
    const { lines } = model
    this.starts = new Int32Array(lines.length + 1)
    for (const [index, { lowest, highest }] of lines.entries()) {
      this.starts[index + 1] = this.starts[index] + highest - lowest + 1
    }
    this.costs = new Float64Array(this.starts[lines.length])
    this.at = new Int32Array(lines.length)
    this.cheapest = this.starts.slice(0, lines.length)
    for (const [index, line] of lines.entries()) {
      for (let heads = line.lowest, entry = this.starts[index]; heads <= line.highest; heads++, entry++) {
        this.costs[entry] = lineCost(line, heads)
        if (this.costs[entry] < this.costs[this.cheapest[index]]) this.cheapest[index] = entry
      }
      this.at[index] = this.starts[index] - line.lowest
    }
    this.charges = this.costs.slice()
    this.prices = new Float64Array(2 * lines.length)
    this.resum()
  }

  /** Adds a row's cells from `from` to `to` to the lines, or with `times` -1 takes them off. */
  place({ starts, line, sign }: Feeds, row: Row, times: number, from = 0, to = row.length - 1): void {
    const { at, costs } = this
    let change = 0
    for (let day = from; day <= to; day++) {
      const cell = day * this.values + row[day]
      for (let feed = starts[cell]; feed < starts[cell + 1]; feed++) {
        const before = at[line[feed]]
        change += costs[(at[line[feed]] = before + times * sign[feed])] - costs[before]
      }
    }
    this.cost += change
  }

  /** Moves heads from one row's cells to another's, and returns the change in the charge. It leaves `cost` behind. */
  shift({ starts, line, sign }: Feeds, old: Row, row: Row, from: number, to: number): number {
    const { at, charges, values } = this
    let change = 0
    for (let day = from; day <= to; day++) {
      if (old[day] === row[day]) continue
      for (let cell = day * values + old[day], feed = starts[cell]; feed < starts[cell + 1]; feed++) {
        const before = at[line[feed]]
        change += charges[(at[line[feed]] = before - sign[feed])] - charges[before]
      }
      for (let cell = day * values + row[day], feed = starts[cell]; feed < starts[cell + 1]; feed++) {
        const before = at[line[feed]]
        change += charges[(at[line[feed]] = before + sign[feed])] - charges[before]
      }
    }
    return change
  }

  charge(): number {
    let charge = 0
    for (let line = 0; line < this.at.length; line++) charge += this.charges[this.at[line]]
    return charge
  }

  /** What one more head in a cell would be charged. */
  priceOf({ starts, line, sign }: Feeds, cell: number): number {
    let price = 0
    for (let feed = starts[cell]; feed < starts[cell + 1]; feed++) {
      const entry = this.at[line[feed]]
      price += this.charges[entry + sign[feed]] - this.charges[entry]
    }
    return price
  }

  setPriced(priced: boolean): void {
    if (priced) for (let line = 0; line < this.at.length; line++) this.recharge(line)
    else this.charges.set(this.costs)
  }

  /** To be called when a line's prices have changed. */
  recharge(line: number): void {
    const { costs, charges, prices } = this
    const best = this.cheapest[line]
    charges[best] = 0
    for (let entry = best - 1; entry >= this.starts[line]; entry--) {
      charges[entry] =
        charges[entry + 1] + Math.min(PRICE_CEILING * (costs[entry] - costs[entry + 1]), prices[2 * line])
    }
    for (let entry = best + 1; entry < this.starts[line + 1]; entry++) {
      charges[entry] =
        charges[entry - 1] + Math.min(PRICE_CEILING * (costs[entry] - costs[entry - 1]), prices[2 * line + 1])
    }
  }

  /** Sums the cost afresh, which clears the rounding that fractional weights gather. */
  resum(): void {
    this.cost = this.at.reduce((sum, entry) => sum + this.costs[entry], 0)
  }
}
