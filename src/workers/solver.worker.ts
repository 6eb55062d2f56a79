import { proxy } from 'comlink'
import type { Proving } from '../solving/proving'
import { createSolver } from '../solving/solver'
import { serve } from './heartbeat'
import { createUnpacker } from './parcels'
import type { SolverInWorker } from './solver-browser'
import { WatchedWorker, patienceFor } from './watched-worker'

/** The second worker would hold up the first roster, by loading and compiling beside it. */
const FIRST_ROSTER_MS = 500

let second: WatchedWorker<Proving> | undefined

function inWorker(): Proving {
  second?.end()
  const worker = new WatchedWorker<Proving>(
    new Worker(new URL('./proving.worker.ts', import.meta.url), { type: 'module' }),
  )
  second = worker
  return {
    prove(from, roster, seed, onNews) {
      worker.patience = patienceFor(from.ward)
      return worker.call((remote) => remote.prove(from, roster, seed, proxy(onNews)))
    },
    offer: (found) => worker.send((remote) => remote.offer(found)),
    stop: () => worker.send((remote) => remote.stop()),
  }
}

// The page needs a core for itself, or her edits would lag.
const hasCoreToSpare = navigator.hardwareConcurrency > 2
const solver = createSolver(hasCoreToSpare ? { startProving: inWorker, delayMs: FIRST_ROSTER_MS } : {})
const unpack = createUnpacker()

serve({
  prepare: (parcel) => solver.prepare(unpack(parcel)),
  solve: (parcel, revision, options, onImprovement, onBound) =>
    solver.solve({ ward: unpack(parcel), revision }, options, (found) => onImprovement(JSON.stringify(found)), onBound),
  update: (parcel, revision) => solver.update({ ward: unpack(parcel), revision }),
  stop: () => solver.stop(),
} satisfies SolverInWorker)
