// The portfolio for a question that is answered once, in one thread and with no edits meanwhile.
import type { Problem } from '../problem/problem'
import type { Roster } from '../problem/values'
import type { CostedRoster } from './columns/goal'
import { Prover } from './columns/prover'
import { Compilers } from './compile/nurse-model'
import { SolverPortfolio, type PortfolioOptions } from './portfolio'
import { Search } from './search/search'

interface Options extends Pick<PortfolioOptions, 'seed' | 'clock' | 'below'> {
  readonly ms: number
  /** For a run of questions about one ward. */
  readonly compilers?: Compilers
}

/** Ends with a proof, or when its time is up. The roster is never worse than the one given. */
export function* solveOnce(
  problem: Problem,
  roster: Roster,
  { seed, clock, ms, below, compilers = new Compilers() }: Options,
): Generator<void, CostedRoster & { readonly bound: number }> {
  const end = clock() + ms
  const [search, prover] = [new Search(seed, compilers), new Prover(clock, compilers)]
  const portfolio = new SolverPortfolio(problem, roster, { search, prover, clock, seed, below, isProofFirst: true })
  for (; !prover.isDone && !portfolio.isOptimal && clock() < end; yield) portfolio.takeTurn(0)
  return { roster: portfolio.best ?? roster, cost: portfolio.bestCost, bound: portfolio.bound }
}
