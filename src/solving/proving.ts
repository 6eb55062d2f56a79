// Runs a prover in slices, in a thread of its own.
import type { Roster } from '../problem/values'
import { SLICE_MS, pause } from '../slicing/pause'
import type { Found } from '../solver/columns/goal'
import { Prover } from '../solver/columns/prover'
import { objectiveOf } from './objective'
import type { Assignment } from './protocol'

export interface ProofNews {
  /** No roster that keeps the musts and fills the required cover has a lower penalty. */
  readonly bound: number
  readonly dives: number
  /** A roster of its own that is the best yet, in the solver's own terms. */
  readonly found?: Found
}

export interface Proving {
  /** Ends when there is no more to show, or when it is stopped or begun again. */
  prove(from: Assignment, roster: Roster, seed: number, onNews: (news: ProofNews) => void): Promise<void>
  /** A roster from the other thread, for the revision being proved. */
  offer(found: Found): void
  stop(): void
}

export function createProving(): Proving {
  const prover = new Prover(() => performance.now())
  let calls = 0
  return {
    async prove({ ward, scope = {} }, roster, seed, onNews) {
      const call = ++calls
      prover.start(objectiveOf(ward, scope).problem, roster, { seed })
      for (; call === calls && !prover.isDone; await pause()) {
        const before = { bound: prover.bound, dives: prover.dives, cost: prover.bestCost }
        for (const end = performance.now() + SLICE_MS; performance.now() < end && !prover.isDone;) prover.step()
        const { bound, dives, best, bestCost: cost } = prover
        const found = best && cost < before.cost ? { roster: best, cost } : undefined
        if (found || bound > before.bound || dives > before.dives) onNews({ bound, dives, found })
      }
    },
    offer: ({ roster, cost }) => prover.offer(roster, cost),
    stop() {
      calls++
    },
  }
}
