import { planOf } from '../rules/plan'
import { Compilers } from '../solver/compile/nurse-model'
import { Search } from '../solver/search/search'
import { pause } from './pause'
import type { Solver } from './protocol'
import type { Proving } from './proving'
import { NO_COST, Solve } from './solve'

/** Enough for the JavaScript engine to have compiled the search's hot loops. */
const WARM_UP_MOVES = 200_000

export interface ProvingSource {
  /** Called when a prover is first needed, and again after one has failed. */
  readonly startProving: () => Proving
  /** It runs in the search's thread, where one long step of its own would hold up the end. */
  readonly sharesThread?: boolean
}

/** The search runs in the thread that calls it. Without a prover it works alone, and proves only a penalty of 0. */
export function createSolver(source?: ProvingSource): Solver {
  const compilers = new Compilers()
  let running: Solve | undefined
  let proving: Proving | undefined
  let calls = 0
  const partner = source && {
    get: (): Proving => (proving ??= source.startProving()),
    forget: (): void => void (proving = undefined),
    sharesThread: source.sharesThread === true,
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
      running = new Solve(new Search(options.seed, compilers), from, options, { onImprovement, onBound }, partner)
      return running.run()
    },
    update: (to) => running?.update(to),
    stop: () => running?.stop(),
  }
}
