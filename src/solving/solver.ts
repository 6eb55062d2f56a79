import { PlanCache } from '../planning/plan-cache'
import { pause } from '../slicing/slices'
import { Prover } from '../solver/columns/prover'
import { Compilers } from '../solver/compile/nurse-model'
import { COST_TOLERANCE } from '../solver/cost'
import { Search } from '../solver/search/search'
import type { Solver } from './protocol'
import { provingOnDemand, type Proving } from './proving'
import { Solve } from './solve'

/** Enough for the JavaScript engine to have compiled the search's hot loops. */
const WARM_UP_MOVES = 200_000

export interface SolverSetup {
  /** Starts a prover in another thread. */
  readonly startProving?: () => Proving
  /** How long that prover waits at the start of a solve. */
  readonly delayMs?: number
  /** The search works without any prover, and so proves only a penalty of 0. */
  readonly searchesAlone?: boolean
}

/** The search runs in the thread that calls it, in turns with a prover. */
export function createSolver({ startProving, delayMs = 0, searchesAlone }: SolverSetup = {}): Solver {
  const plans = new PlanCache()
  const compilers = new Compilers()
  const prover = searchesAlone ? undefined : new Prover(() => performance.now(), compilers)
  const thread = startProving && { proving: provingOnDemand(startProving), delayMs }
  let running: Solve | undefined
  let calls = 0
  return {
    async prepare(ward) {
      const call = ++calls
      const { problem, roster } = plans.planOf(ward)
      const search = new Search(0, compilers)
      search.start(problem, roster)
      while (call === calls && search.moves < WARM_UP_MOVES && search.bestCost >= COST_TOLERANCE && !search.settled) {
        search.step()
        await pause()
      }
    },
    async solve(from, options, onImprovement, onBound) {
      calls++
      running?.stop()
      const search = new Search(options.seed, compilers)
      // A bound on a part of the roster would be no bound on the whole.
      const resources = options.only ? { plans, search } : { plans, search, prover, thread }
      running = new Solve(resources, from, options, { onImprovement, onBound })
      return running.run()
    },
    update: (to) => running?.update(to),
    stop: () => running?.stop(),
  }
}
