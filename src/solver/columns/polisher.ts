// A short local search after a dive, which mends the few totals and cover lines that rounding leaves broken.
import type { Roster } from '../../problem/values'
import type { Model } from '../compile/model'
import type { Random } from '../random'
import { Annealer, type SearchProgress } from '../search/annealer'
import { adopt, construct, mend } from '../search/construct'
import { RosterState } from '../search/roster-state'
import type { Tuning } from '../tuning'
import type { CostedRoster } from './goal'

const SWEEPS = { trading: 8, settling: 3 }

export class Polisher {
  private readonly state: RosterState

  constructor(
    model: Model,
    private readonly tuning: Tuning,
    private readonly random: Random,
  ) {
    this.state = new RosterState(model)
  }

  /** To be called first. Gives a roster close to this one in which every row is a path of its automaton. */
  *begin(roster: Roster): Generator<void, CostedRoster> {
    const { state, random, tuning } = this
    yield* adopt(state, roster, random, tuning.hot)
    yield* construct(state, random, tuning.hot)
    return { roster: state.copy(), cost: state.cost }
  }

  *polish({ roster, cost }: CostedRoster): Generator<void, CostedRoster> {
    const { state, random, tuning } = this
    const progress: SearchProgress = { best: roster, bestCost: cost, moves: 0 }
    const annealer = new Annealer(state, tuning, random, progress)
    state.load(roster)
    state.setPriced(false)
    if (cost >= state.model.levels.broken) yield* annealer.trade(SWEEPS.trading)
    yield* mend(state, random, tuning.hot)
    annealer.note()
    yield* annealer.settle(SWEEPS.settling)
    return { roster: progress.best ?? roster, cost: progress.bestCost }
  }
}
