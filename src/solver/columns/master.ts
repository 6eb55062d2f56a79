// The master problem: a mix of rows for each nurse, such that together they cost least. The nurses take turns to
// improve theirs at the prices of the moment, which needs no matrix and so grows only in step with the ward.
import type { Roster } from '../../problem/values'
import { lineCost } from '../compile/cover-model'
import type { Model } from '../compile/model'
import { rowCost } from '../rows/row-cost'
import type { ProverContext } from './context'
import type { CostedRoster } from './goal'
import type { Common, Mix } from './mix'

/**
 * The stiffness is `first` light weights at first, usually the part `usual` of the duals' size, and at `most` that part
 * of the steepest cost. It rises a round while the centres have this much persistence, and otherwise falls.
 */
const STIFFNESS = { first: 5, usual: 1 / 15, most: 0.5, persistence: 0.8, rise: 1.3, fall: 0.87 }
/** How far the centres follow the prices after a sweep. */
const RECENTRING = 0.4
/** The part of its terms' size by which a sum of floating-point numbers could be off, with room to spare. */
const ROUNDING = 1e-12

export class Master<Kind extends Mix = Mix> {
  /** Those who take turns. The others keep their mixes. */
  active: readonly Kind[]

  constructor(
    readonly model: Model,
    readonly mixes: readonly Kind[],
    readonly common: Common,
    /** How often the nurses take a turn for each time that they look among all their rows. */
    private readonly sweepsPerRound: number,
    readonly context: ProverContext,
  ) {
    common.duals.setStiffness(STIFFNESS.first * context.tuning.light)
    this.active = mixes
  }

  *load(roster: Roster): Generator<void> {
    for (const [nurse, mix] of this.mixes.entries()) {
      mix.load(roster[nurse])
      yield
    }
  }

  /** A round towards the linear programme's optimum. Centres that keep one direction have far to go, and are hurried. */
  *relax(): Generator<void> {
    const { duals } = this.common
    const eased = duals.stiffness * (duals.persistence() > STIFFNESS.persistence ? STIFFNESS.rise : STIFFNESS.fall)
    duals.setStiffness(Math.min(STIFFNESS.most * this.context.tuning.steepest, Math.max(this.usualStiffness, eased)))
    yield* this.round()
  }

  *round(): Generator<void> {
    let due = 0
    for (const mix of this.context.random.shuffled(this.active)) {
      mix.widen()
      for (due += this.sweepsPerRound / this.active.length; due >= 1; due--) this.sweep()
      yield
    }
  }

  sweep(): void {
    for (const mix of this.context.random.shuffled(this.active)) mix.improve()
    this.common.duals.recentre(RECENTRING)
  }

  /**
   * No roster within the branches taken costs less. This Lagrangian sum is true for any centres, so it does not rest
   * on how well the master has been solved. The pull must be off.
   */
  *bound(): Generator<void, number> {
    const { duals } = this.common
    let bound = duals.lowest()
    let size = duals.magnitude()
    for (const mix of this.mixes) {
      const lowest = mix.lowest()
      if (lowest === Infinity) return lowest
      bound += lowest
      size += Math.abs(lowest)
      yield
    }
    return bound - ROUNDING * size
  }

  /** About what the mix costs, with the heads that it lacks or exceeds at their prices. The pull must be off. */
  get estimate(): number {
    const { duals } = this.common
    return this.mixes.reduce((sum, mix) => sum + mix.ownCost(), duals.estimate())
  }

  /** Takes over the mixes and prices of a master of the same kind. This one must be empty. */
  copy(other: Master): void {
    for (const [nurse, mix] of this.mixes.entries()) (mix as Mix).copy(other.mixes[nurse])
    this.common.duals.takeCentres(other.common.duals)
  }

  /** It follows the size of the cover's duals, so that it suits any weights. */
  get usualStiffness(): number {
    const centres = this.common.duals.centre.subarray(0, this.model.cover.lines.length)
    const size = Math.sqrt(centres.reduce((sum, centre) => sum + centre * centre, 0) / Math.max(1, centres.length))
    return Math.max(this.context.tuning.light, Math.min(size, this.context.tuning.steepest) * STIFFNESS.usual)
  }

  /** In cells, how far the mixes are from being single rows. */
  get blur(): number {
    let blur = 0
    for (const { shares } of this.active)
      for (let cell = 0; cell < shares.length; cell++) blur += shares[cell] * (1 - shares[cell])
    return blur
  }

  /** Each nurse's main row, and what they truly cost together. */
  rounded(): CostedRoster {
    const roster = this.mixes.map((mix) => mix.rounded())
    return { roster, cost: this.costOf(roster) }
  }

  private costOf(roster: Roster): number {
    const { nurses, cover, values } = this.model
    const heads = new Int32Array(cover.lines.length)
    let cost = 0
    for (const [nurse, row] of roster.entries()) {
      const { starts, line, sign } = cover.feeds[nurse]
      for (let day = 0; day < row.length; day++) {
        const cell = day * values + row[day]
        for (let feed = starts[cell]; feed < starts[cell + 1]; feed++) heads[line[feed]] += sign[feed]
      }
      cost += rowCost(nurses[nurse], row)
    }
    return cover.lines.reduce((sum, line, at) => sum + lineCost(line, heads[at]), cost)
  }
}
