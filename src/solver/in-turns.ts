// The search and the prover in turns, for a question that is answered once, with no edits meanwhile.
import type { Problem } from '../problem/problem'
import type { Roster } from '../problem/values'
import { Prover } from './columns/prover'
import { Compilers } from './compile/nurse-model'
import { Search } from './search/search'

export interface Turns {
  readonly seed: number
  /** In milliseconds. */
  readonly clock: () => number
  readonly ms: number
  /** Only rosters that cost less are wanted, so it ends once it has shown that there is none. */
  readonly below?: number
  /** For a run of questions about one ward. */
  readonly compilers?: Compilers
}

export interface Answer {
  readonly roster: Roster
  /** In the solver's terms; see `costOf`. */
  readonly cost: number
  /** No roster that keeps every must and fills all required cover costs less. */
  readonly bound: number
}

const HEAD_START_MS = 10
const PROVER_SHARE = 0.7

/** Ends with a proof, or when its time is up. */
export function* solveInTurns(problem: Problem, roster: Roster, turns: Turns): Generator<void, Answer> {
  const { seed, clock, ms, below, compilers = new Compilers() } = turns
  const end = clock() + ms
  const [search, prover] = [new Search(seed, compilers), new Prover(clock, compilers)]
  search.start(problem, roster)
  prover.start(problem, roster, { seed, below })
  // The search begins, since it answers an easy question before the prover has set itself up.
  for (let owed = -HEAD_START_MS; !prover.isDone && prover.bestCost > prover.bound + 1e-6 && clock() < end; yield) {
    const began = clock()
    if (owed >= 0 && search.best) {
      prover.step()
      if (prover.best) search.offer(prover.best, prover.bestCost)
      owed -= (1 - PROVER_SHARE) * (clock() - began)
    } else {
      search.step()
      if (search.best) prover.offer(search.best, search.bestCost)
      owed += PROVER_SHARE * (clock() - began)
    }
  }
  return { roster: prover.best ?? roster, cost: prover.bestCost, bound: prover.bound }
}
