// What the prover has shown so far: the best roster, and a penalty below which no roster lies.
import { gcd } from '../../problem/gcd'
import type { Problem } from '../../problem/problem'
import { withoutDust } from '../../problem/score'
import type { Roster } from '../../problem/values'
import { levelsOf } from '../levels'
import { weightsOf } from '../tuning'

export interface CostedRoster {
  readonly roster: Roster
  readonly cost: number
}

/** Far more than the rounding in a bound's sum, and far less than any usual weight. */
const SAFETY = 1e-4
/** A penalty is told to this many parts of one. */
const PARTS = 1e6

/** The least multiple of `grain` that a bound leaves possible. A grain of 0 says that any cost can occur. */
export function roundedUp(bound: number, grain: number): number {
  return grain > 0 ? withoutDust(Math.ceil((bound - SAFETY) / grain) * grain) : bound
}

export class Goal {
  best: CostedRoster | undefined
  /** No roster that keeps every must and fills all required cover has a lower penalty. */
  bound = 0
  /** Every penalty is a multiple of it. */
  grain = 0
  /** While breaches this heavy are left out, what is shown holds only up to the cost of one. */
  ceiling: number
  private readonly unfilled: number
  /** Costs that are closer count as equal. It is less than the step by which sums of the weights can differ. */
  private readonly tolerance: number

  constructor(problem: Problem) {
    this.ceiling = this.unfilled = levelsOf(problem).unfilled
    const step = weightsOf(problem).reduce((all, weight) => gcd(all, Math.round(weight * PARTS)), PARTS) / PARTS
    this.tolerance = Math.min(SAFETY, step / 2)
  }

  /** What a bound has to reach for there to be no more to show. */
  get target(): number {
    return Math.min(this.best?.cost ?? Infinity, this.ceiling)
  }

  get isReached(): boolean {
    return this.rulesOut(this.bound)
  }

  offer(found: CostedRoster): void {
    if (found.cost < (this.best?.cost ?? Infinity) - this.tolerance) this.best = found
  }

  /** Whether rosters that cost at least this are of no interest. */
  rulesOut(bound: number): boolean {
    return Math.max(roundedUp(bound, this.grain), this.bound) >= this.target - this.tolerance
  }

  /** Takes a bound on all rosters without heavy breaches. */
  raise(bound: number): void {
    const shown = this.rulesOut(bound) ? this.target : roundedUp(bound, this.grain)
    // A bound that high means that the musts cannot all hold, which is no penalty to show.
    if (shown < this.unfilled) this.bound = Math.max(this.bound, shown)
  }
}
