// Runs the prover in slices. It is meant for a thread of its own, and takes turns with the search in a shared one.
import type { Roster } from '../problem/values'
import { planOf } from '../rules/plan'
import type { LinearProgramme } from '../solver/columns/linear-programme'
import { Prover } from '../solver/columns/prover'
import { SLICE_MS, pause } from './pause'
import type { Revision } from './protocol'

interface ProofNews {
  readonly revision: number
  /** No roster that keeps the musts and fills the required cover has a lower penalty. */
  readonly bound: number
  /** The best that it knows, in the solver's own terms. */
  readonly roster?: Roster
  readonly cost: number
}

export interface Proving {
  /** Ends when there is no more to show, or when it is stopped or begun again. It is rejected if HiGHS fails. */
  prove(from: Revision, roster: Roster, seed: number, onNews: (news: ProofNews) => void): Promise<void>
  /** A roster from the search, for the revision being proved. */
  offer(roster: Roster): void
  stop(): void
}

export function createProving(loadLp: () => Promise<() => LinearProgramme>): Proving {
  let newLp: Promise<() => LinearProgramme> | undefined
  let prover: Prover | undefined
  let offered: Roster | undefined
  let calls = 0
  return {
    async prove({ ward, revision }, roster, seed, onNews) {
      const call = ++calls
      offered = undefined
      const lp = await (newLp ??= loadLp())
      if (call !== calls) return
      const working = (prover ??= new Prover(lp))
      working.start(planOf(ward).problem, roster, seed)
      for (let told = { bound: 0, cost: working.bestCost }; call === calls && !working.isDone; await pause()) {
        if (offered) working.offer(offered)
        offered = undefined
        for (const end = performance.now() + SLICE_MS; performance.now() < end && !working.isDone;) working.step()
        const { bound, best, bestCost: cost } = working
        if (bound > told.bound || cost < told.cost) onNews({ revision, bound, roster: best, cost })
        told = { bound, cost }
      }
    },
    offer: (roster) => void (offered = roster),
    stop() {
      calls++
    },
  }
}
