// Variable neighbourhood search, after Brucker, Qu, Burke and Post, "A decomposition, construction and
// post-processing approach for nurse rostering", with annealing in place of their plain descent.
import type { Problem } from '../../problem/problem'
import type { Roster } from '../../problem/values'
import { compileModel } from '../compile/model'
import { Compilers } from '../compile/nurse-model'
import { COST_TOLERANCE } from '../cost'
import { Random } from '../random'
import { isPath } from '../rows/row-cost'
import { tuningFor, type Tuning } from '../tuning'
import { Annealer, type SearchProgress } from './annealer'
import { adopt, construct } from './construct'
import { RosterState } from './roster-state'
import { SHAKES } from './shakes'

/** Rounds begin short, so that a good roster comes early. */
const SWEEPS = { afterConstruction: 4, first: 20, growth: 1.5, most: 400 }
/** It has stopped gaining after this many rounds without a better roster. */
const PATIENCE = 12
/** Heavy sequences get their arcs after this many rounds, unless the best roster costs less than one of them. */
const ROUNDS_WITH_CUTOFF = 3
/** With more cells, construction takes seconds, and a roster half built is better to show than none. */
const SLOW_CELLS = 5000

/** It knows no clock: the same seed, problem and number of steps give the same roster. */
export class Search implements SearchProgress {
  best: Roster | undefined
  bestCost = Infinity
  moves = 0
  private idleRounds = 0
  private offered: Roster | undefined
  private readonly random: Random
  private work: Generator<void> | undefined

  constructor(
    seed: number,
    private readonly compilers = new Compilers(),
  ) {
    this.random = new Random(seed)
  }

  get settled(): boolean {
    return this.idleRounds >= PATIENCE
  }

  /** Takes up a problem, or the same one after an edit, and goes on from this roster. */
  start(problem: Problem, roster: Roster): void {
    this.best = this.offered = undefined
    this.bestCost = Infinity
    this.idleRounds = 0
    this.work = this.run(problem, roster)
  }

  /** Takes a roster from elsewhere if it is the best yet, and goes on from it in the next round. Says whether it is. */
  offer(roster: Roster, cost: number): boolean {
    if (cost >= this.bestCost - COST_TOLERANCE) return false
    this.best = this.offered = roster
    this.bestCost = cost
    this.idleRounds = 0
    return true
  }

  /** Does a few milliseconds of work. */
  step(): void {
    this.work?.next()
  }

  private *run(problem: Problem, roster: Roster): Generator<void> {
    let tuning = tuningFor(problem)
    let annealer = yield* this.prepare(problem, roster, tuning)
    const isSlow = problem.days * problem.nurses.length > SLOW_CELLS
    for (const _ of construct(annealer.state, this.random, tuning.hot)) {
      if (isSlow) annealer.note()
      yield
    }
    annealer.note()
    yield* annealer.settle(SWEEPS.afterConstruction)

    for (let round = 1; ; round++) {
      const sweeps = Math.min(SWEEPS.most, SWEEPS.first * SWEEPS.growth ** (round - 1))
      const before = this.bestCost
      yield* this.round(annealer, sweeps, tuning)
      this.idleRounds = this.bestCost < before ? 0 : this.idleRounds + 1

      if (round >= ROUNDS_WITH_CUTOFF && tuning.cutoff < this.bestCost) {
        tuning = { ...tuning, cutoff: Infinity }
        annealer = yield* this.prepare(problem, this.best ?? roster, tuning)
        this.idleRounds = 0
      }
    }
  }

  /** Shakes the last round's roster, the harder the longer the best has stood, and searches from there. */
  private *round(annealer: Annealer, sweeps: number, tuning: Tuning): Generator<void> {
    const { state } = annealer
    if (this.offered && isPath(state.model, this.offered)) state.load(this.offered)
    this.offered = undefined
    if (this.idleRounds > 0) yield* SHAKES[(this.idleRounds - 1) % SHAKES.length](state, this.random, tuning.hot)
    annealer.roundCost = Infinity
    yield* annealer.roam(sweeps)
    if (annealer.roundBest) state.load(annealer.roundBest)
    // Where something must stay broken its price only climbs, and drowns the preferences.
    yield* annealer.settle(sweeps * (annealer.roundCost >= state.model.levels.unfilled ? 1 : 0.1))
  }

  private *prepare(problem: Problem, roster: Roster, tuning: Tuning): Generator<void, Annealer> {
    const state = new RosterState(yield* compileModel(problem, this.compilers, tuning.cutoff))
    yield* adopt(state, roster, this.random, tuning.hot)
    const annealer = new Annealer(state, tuning, this.random, this)
    annealer.note()
    return annealer
  }
}
