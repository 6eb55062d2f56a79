import { proxy } from 'comlink'
import type { Proving } from '../solving/proving'
import { createSolver } from '../solving/solver'
import { serve } from './heartbeat'
import { createWardReceiver } from './ward-updates'
import type { SolverInWorker } from './solver-browser'
import { WatchedWorker, patienceFor } from './watched-worker'

/** The second worker would hold up the first roster, by loading and compiling beside it. */
const FIRST_ROSTER_MS = 500

function inWorker(): Proving {
  const worker = new WatchedWorker<Proving>(
    new Worker(new URL('./proving.worker.ts', import.meta.url), { type: 'module' }),
  )
  return {
    prove(ward, scope, roster, seed, onNews) {
      worker.patience = patienceFor(ward)
      const proof = worker.call((remote) => remote.prove(ward, scope, roster, seed, proxy(onNews)))
      // Another is started in its place.
      proof.catch(() => worker.end())
      return proof
    },
    offer: (found) => worker.send((remote) => remote.offer(found)),
    stop: () => worker.send((remote) => remote.stop()),
  }
}

// The page needs a core for itself, or edits would lag.
const hasCoreToSpare = navigator.hardwareConcurrency > 2
const solver = createSolver(hasCoreToSpare ? { startProving: inWorker, delayMs: FIRST_ROSTER_MS } : {})
const receive = createWardReceiver()

serve({
  prepare: (update) => solver.prepare(receive(update)),
  solve: (update, revision, options, onImprovement, onBound) =>
    solver.solve(
      { ward: receive(update), revision },
      options,
      (found) => onImprovement(JSON.stringify(found)),
      onBound,
    ),
  update: (update, revision) => solver.update({ ward: receive(update), revision }),
  stop: () => solver.stop(),
} satisfies SolverInWorker)
