// Finds each nurse's cheapest row when heads earn the master's duals, among the cells that branching leaves her.
import type { Row } from '../../problem/values'
import { counterCost } from '../compile/counters'
import { cheapestRow, type Answer } from '../rows/cheapest-row'
import type { Model } from '../compile/model'

export class Pricer {
  /** For each nurse and cell, how many of the branches taken bar it. */
  private readonly barred: Uint16Array[]
  private readonly followed: number[][]
  /** For each nurse, the first whom the rules and the cover do not tell from her. */
  private readonly kin: number[]
  private readonly prices: Float64Array

  /** Rows in which any one thing costs `cutoff` are left out. */
  constructor(
    private readonly model: Model,
    private readonly cutoff: number,
  ) {
    this.barred = model.nurses.map(({ cellCost }) => Uint16Array.from(cellCost, (cost) => Number(cost >= cutoff)))
    this.followed = model.nurses.map(() => [])
    const keys = model.nurses.map(({ cellCost, counters, constant }) =>
      JSON.stringify([cellCost.join(), constant, counters], withoutTables),
    )
    this.kin = model.nurses.map(({ automaton }, nurse) =>
      model.nurses.findIndex(
        (other, at) =>
          other.automaton === automaton &&
          keys[at] === keys[nurse] &&
          model.cover.feeds[at] === model.cover.feeds[nurse],
      ),
    )
    this.prices = new Float64Array(model.days * model.values)
  }

  /** Bars a cell, or with `times` -1 takes that back. */
  bar(nurse: number, cell: number, times: number): void {
    this.barred[nurse][cell] += times
  }

  /** Bars the other values of the cell's day. */
  fix(nurse: number, cell: number, times: number): void {
    const first = cell - (cell % this.model.values)
    for (let other = first; other < first + this.model.values; other++)
      if (other !== cell) this.bar(nurse, other, times)
  }

  /** Whether the same rows are open to both, at the same costs. */
  areTwins(one: number, other: number): boolean {
    const [hers, theirs] = [this.barred[one], this.barred[other]]
    return this.kin[one] === this.kin[other] && hers.every((times, cell) => times > 0 === theirs[cell] > 0)
  }

  allows(nurse: number, row: Row): boolean {
    const barred = this.barred[nurse]
    const { values } = this.model
    for (let day = 0; day < row.length; day++) if (barred[day * values + row[day]] > 0) return false
    return true
  }

  /** `below` and the bound take in her constant. */
  cheapest(nurse: number, duals: Float64Array, below: number, beam: number): Answer {
    const model = this.model.nurses[nurse]
    const { starts, line, sign } = this.model.cover.feeds[nurse]
    const barred = this.barred[nurse]
    const { prices, cutoff } = this
    for (let cell = 0; cell < prices.length; cell++) {
      let price = barred[cell] > 0 ? Infinity : model.cellCost[cell]
      for (let feed = starts[cell]; feed < starts[cell + 1]; feed++) price -= duals[line[feed]] * sign[feed]
      prices[cell] = price
    }
    const question = {
      model,
      prices,
      from: 0,
      to: model.days,
      start: 0,
      end: model.automaton.layers[model.days],
      counts: new Int32Array(model.counters.length),
      counterCost(counter: number, count: number): number {
        const cost = counterCost(model.counters[counter], count)
        return cost < cutoff ? cost : Infinity
      },
    }
    const { row, bound } = cheapestRow(question, {
      beam,
      below: below - model.constant,
      followed: this.followed[nurse],
    })
    return { row, bound: bound + model.constant }
  }
}

/** A set of values is told by its key. */
function withoutTables(name: string, value: unknown): unknown {
  return name === 'has' || name === 'members' ? undefined : value
}
