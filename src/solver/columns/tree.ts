// Branch and price, depth first, for the last gap.
import type { Random } from '../random'
import type { Goal } from './goal'
import type { Master } from './master'
import type { RowMix } from './row-mix'

interface Branch {
  readonly mix: RowMix
  readonly cell: number
}

/** The most rounds at a node while its mix is still in parts, and once it is a roster that only needs confirming. */
const ROUNDS = { mixed: 12, whole: 150 }
/** In heads, the residual below which the mix is trusted that a node cannot be ruled out. */
const AT_REST = 0.3

export class Tree {
  constructor(
    private readonly master: Master<RowMix>,
    private readonly goal: Goal,
    private readonly random: Random,
  ) {}

  /** Says whether all within the branches taken was shown to hold no better roster. */
  *explore(): Generator<void, boolean> {
    for (const mix of this.master.mixes) {
      const lowest = mix.obey()
      if (lowest !== undefined) return lowest === Infinity
    }
    const branch = yield* this.solve()
    if (typeof branch === 'boolean') return branch

    const { mix, cell } = branch
    const { duals } = this.master.common
    const centres = duals.centre.slice()
    mix.fix(cell, 1)
    const isDoneWith = yield* this.explore()
    mix.fix(cell, -1)
    if (this.goal.isReached) return true
    duals.centre.set(centres)
    mix.barred[cell]++
    const isDoneWithout = yield* this.explore()
    mix.barred[cell]--
    return isDoneWith && isDoneWithout
  }

  /** Ends with true when the node is ruled out, with false when it can neither be ruled out nor split. */
  private *solve(): Generator<void, Branch | boolean> {
    const { master, goal } = this
    master.common.duals.setStiffness(master.usualStiffness)
    for (let round = 1; round <= ROUNDS.whole; round++) {
      yield* master.relax()
      goal.offer(master.rounded())
      const mayBeOut = goal.rulesOut(master.estimate)
      // A bound over the pools alone is quick, and never below the true one.
      const pooled = master.mixes.reduce((sum, mix) => sum + mix.lowestKnown(), master.common.duals.lowest())
      if (goal.rulesOut(pooled) && goal.rulesOut(yield* master.bound())) return true
      const isClear = !mayBeOut && master.common.duals.residual < AT_REST
      const branch = isClear || round >= ROUNDS.mixed ? this.branch() : undefined
      if (branch) return branch
    }
    return false
  }

  /** A cell that the mix is least sure of. */
  private branch(): Branch | undefined {
    let [best, highest]: [Branch | undefined, number] = [undefined, -Infinity]
    for (const mix of this.master.mixes) {
      for (const [cell, share] of mix.shares.entries()) {
        if (share < 1e-3 || share > 1 - 1e-3) continue
        const rank = 0.05 * this.random.fraction() - Math.abs(share - 0.55)
        if (rank > highest) [best, highest] = [{ mix, cell }, rank]
      }
    }
    return best
  }
}
