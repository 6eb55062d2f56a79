// One nurse's part of the master: a mix of rows, in which the nurse may hold a part of several shifts on one day.
import type { Row } from '../../problem/values'
import type { Feeds } from '../compile/cover-model'
import type { NurseModel } from '../compile/nurse-model'
import type { Duals } from './duals'

/** What all the mixes of a master have in common. */
export interface Common {
  readonly duals: Duals
  /** Rows in which any one thing costs this much are left out. */
  readonly ceiling: number
  /** What a cell earns for each part of it that is held already. Above 0 it draws a mix to one row; below, apart. */
  pull: number
}

export abstract class Mix {
  /** At `day * values + value`, the part of the cell that the nurse holds. */
  readonly shares: Float64Array
  /** Counts as a share in the pull, and so settles ties. */
  readonly bias: Float32Array
  /** For each cell, how many of the branches taken bar it. */
  readonly barred: Uint16Array

  constructor(
    readonly model: NurseModel,
    readonly feeds: Feeds,
    protected readonly common: Common,
  ) {
    this.shares = new Float64Array(model.cellCost.length)
    this.bias = new Float32Array(model.cellCost.length)
    this.barred = Uint16Array.from(model.cellCost, (cost) => Number(cost === Infinity))
  }

  /** Makes the mix this one row, which must be a path of the automaton. */
  abstract load(row: Row): void

  /** Takes over the nurse's mix in another master. This one must be empty. */
  abstract copy(other: this): void

  /** Shifts shares to the rows that are cheapest at the present prices, among those near at hand. */
  abstract improve(): void

  /** The same among all the nurse's rows. */
  abstract widen(): void

  /** No row that the branches leave costs less when heads earn the centres. */
  abstract lowest(): number

  /** What the mix costs the nurse, apart from what the lines charge. */
  abstract ownCost(): number

  /** The row that stands for most of the mix. */
  abstract rounded(): Row

  /** Bars the other values of the cell's day, or with `times` -1 takes that back. */
  fix(cell: number, times: number): void {
    const first = cell - (cell % this.model.values)
    for (let other = first; other < first + this.model.values; other++) if (other !== cell) this.barred[other] += times
  }

  protected pullOn(cell: number): number {
    return this.common.pull * (this.shares[cell] + this.bias[cell])
  }

  /** What a head in the cell earns from the cover. */
  protected earned(cell: number, duals: Float64Array): number {
    const { starts, line, sign } = this.feeds
    let earned = 0
    for (let feed = starts[cell]; feed < starts[cell + 1]; feed++) earned += duals[line[feed]] * sign[feed]
    return earned
  }

  protected touchCover(cell: number, heads: number): void {
    const { starts, line, sign } = this.feeds
    const { duals } = this.common
    for (let feed = starts[cell]; feed < starts[cell + 1]; feed++) duals.touch(line[feed], heads * sign[feed])
  }
}
