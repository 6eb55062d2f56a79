import { planOf } from '../planning/plan'
import { pause } from '../slicing/pause'
import { Prover } from '../solver/columns/prover'
import { Compilers } from '../solver/compile/nurse-model'
import { Search } from '../solver/search/search'
import type { Solver } from './protocol'
import type { Proving } from './proving'
import { Solve } from './solve'
import { NO_COST } from './team'

/** Enough for the JavaScript engine to have compiled the search's hot loops. */
const WARM_UP_MOVES = 200_000

export interface Staffing {
  /** Starts a prover in another thread: when one is first needed, and again after one has failed. */
  readonly startProving?: () => Proving
  /** How long it waits at the start of a solve. */
  readonly delayMs?: number
  /** The search works without any prover, and so proves only a penalty of 0. */
  readonly searchesAlone?: boolean
}

/** The search runs in the thread that calls it, in turns with a prover. */
export function createSolver({ startProving, delayMs = 0, searchesAlone }: Staffing = {}): Solver {
  const compilers = new Compilers()
  const prover = searchesAlone ? undefined : new Prover(() => performance.now(), compilers)
  let running: Solve | undefined
  let proving: Proving | undefined
  let calls = 0
  const partner = startProving && {
    delayMs,
    get: (): Proving => (proving ??= startProving()),
    forget(failed?: Proving): void {
      if (failed === proving) proving = undefined
    },
  }
  return {
    async prepare(ward) {
      const call = ++calls
      const { problem, roster } = planOf(ward)
      const search = new Search(0, compilers)
      search.start(problem, roster)
      while (call === calls && search.moves < WARM_UP_MOVES && search.bestCost >= NO_COST && !search.settled) {
        search.step()
        await pause()
      }
    },
    async solve(from, options, onImprovement, onBound) {
      calls++
      running?.stop()
      const search = new Search(options.seed, compilers)
      // A bound on a part of the roster would be no bound on the whole.
      const members = options.only ? { search } : { search, prover, partner }
      running = new Solve(members, from, options, { onImprovement, onBound })
      return running.run()
    },
    update: (to) => running?.update(to),
    stop: () => running?.stop(),
  }
}
