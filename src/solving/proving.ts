// A prover for a thread of its own. It is sent the ward, since a problem holds functions and cannot cross.
import { PlanCache } from '../planning/plan-cache'
import { SLICE_MS, pause, runFor } from '../slicing/slices'
import { Prover } from '../solver/columns/prover'
import type { RemoteProver } from '../solver/remote-proof'
import type { Ward } from '../ward/schema'
import { objectiveOf } from './objective'
import type { SolveScope } from './protocol'

export interface Proving extends Omit<RemoteProver, 'prove'> {
  prove(ward: Ward, scope: SolveScope, ...rest: Parameters<RemoteProver['prove']>): Promise<void>
}

export function createProving(): Proving {
  const plans = new PlanCache()
  const prover = new Prover(() => performance.now())
  let calls = 0
  function* steps(): Generator<void, void> {
    for (; !prover.isDone; yield) prover.step()
  }
  return {
    async prove(ward, scope, roster, seed, onNews) {
      const call = ++calls
      prover.start(objectiveOf(ward, scope, plans).problem, roster, { seed })
      for (; call === calls && !prover.isDone; await pause()) {
        const before = { bound: prover.bound, dives: prover.dives, cost: prover.bestCost }
        runFor(steps(), SLICE_MS)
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

/** Starts a thread when one is first needed, and again after one has failed. */
export function provingOnDemand(start: () => Proving): Proving {
  let current: Proving | undefined
  return {
    async prove(...args) {
      const asked = (current ??= start())
      try {
        await asked.prove(...args)
      } catch (error) {
        if (current === asked) current = undefined
        throw error
      }
    },
    offer: (found) => current?.offer(found),
    stop: () => current?.stop(),
  }
}
