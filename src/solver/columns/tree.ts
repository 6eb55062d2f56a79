// Branch and price, depth first. Taking many cells at a step makes it a dive for rosters; one at a step, a proof.
import type { Roster } from '../../problem/values'
import type { Random } from '../random'
import type { Model } from '../compile/model'
import { NO_SHARE, type Column } from './master'
import type { Relaxation } from './relaxation'

/** What the tree is searching for. */
export interface Goal {
  /** Whether a bound shows that no roster is better than the best so far. */
  rulesOut(bound: number): boolean
  /** Whether a mix of this cost leaves the bound nothing to gain. */
  isReached(bound: number, cost: number): boolean
  offer(roster: Roster, cost: number): void
}

interface Pick {
  readonly nurse: number
  readonly cell: number
  readonly share: number
}

/** A dive fixes all at once the cells that the mix is this sure of. */
const SURE = 0.55

export class Tree {
  private roundsLeft = 0

  constructor(
    private readonly model: Model,
    private readonly relaxation: Relaxation,
    private readonly goal: Goal,
    private readonly random: Random,
  ) {}

  /** Goes down once, and turns back for about `rounds` more. Says whether all was shown to hold no better roster. */
  *explore(proves: boolean, rounds: number): Generator<void, boolean> {
    this.roundsLeft = rounds
    return yield* this.visit(proves, false)
  }

  private *visit(proves: boolean, isDetour: boolean): Generator<void, boolean> {
    const { relaxation, goal } = this
    const before = relaxation.rounds
    const isEnough = (bound: number, cost: number): boolean => goal.rulesOut(bound) || goal.isReached(bound, cost)
    const { cost, bound } = yield* relaxation.solve({ proves, isEnough })
    if (isDetour) this.roundsLeft -= 1 + relaxation.rounds - before
    if (cost < Infinity) this.offerRounded()
    if (goal.rulesOut(bound)) return true
    if (cost === Infinity || (!proves && goal.rulesOut(cost))) return false

    // The branches take all the picks; then all but the last, which is barred; and so on, which leaves out no roster.
    const picks = this.picks(proves)
    let isWhole = picks.length > 0
    for (let taken = picks.length; taken >= 0 && picks.length > 0; taken--) {
      if (goal.rulesOut(bound)) return true
      if (taken < picks.length && this.roundsLeft <= 0) return false
      this.apply(picks, taken, 1)
      if (!(yield* this.visit(proves, isDetour || taken < picks.length))) isWhole = false
      this.apply(picks, taken, -1)
    }
    return isWhole
  }

  private apply(picks: readonly Pick[], taken: number, times: number): void {
    const { pricer } = this.relaxation
    for (const { nurse, cell } of picks.slice(0, taken)) pricer.fix(nurse, cell, times)
    if (taken < picks.length) pricer.bar(picks[taken].nurse, picks[taken].cell, times)
  }

  /** Each nurse's row with the largest share. */
  private offerRounded(): void {
    const largest: Column[] = []
    for (const column of this.relaxation.master.columns) {
      if (column.share > (largest[column.nurse]?.share ?? -1)) largest[column.nurse] = column
    }
    this.goal.offer(
      largest.map(({ row }) => row),
      this.relaxation.costOf(largest),
    )
  }

  /** Cells that the mix has only in part: the surest of each nurse for a dive, the least sure of all for a proof. */
  private picks(proves: boolean): Pick[] {
    const { days, values, nurses } = this.model
    const shares = nurses.map(() => new Float64Array(days * values))
    for (const { nurse, row, share } of this.relaxation.master.columns) {
      if (share > NO_SHARE) for (const [day, value] of row.entries()) shares[nurse][day * values + value] += share
    }
    const ranked = shares
      .flatMap((ofNurse, nurse) => {
        let best: (Pick & { rank: number }) | undefined
        for (const [cell, share] of ofNurse.entries()) {
          if (share < 1e-5 || share > 1 - 1e-5) continue
          const rank = (proves ? -Math.abs(share - 0.55) : share) + 0.05 * this.random.fraction()
          if (rank > (best?.rank ?? -Infinity)) best = { nurse, cell, share, rank }
        }
        return best ?? []
      })
      .sort((a, b) => b.rank - a.rank)
    return ranked.filter(({ share }, at) => at === 0 || (!proves && share > SURE))
  }
}
