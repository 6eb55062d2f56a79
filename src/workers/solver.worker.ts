import { expose } from 'comlink'
import type { SolverInWorker } from './protocol'
import type { Proving } from './proving'
import { remoteProving } from './remote-proving'
import { createSolver } from './solver'

/** The second worker would hold up the first roster, by loading and compiling beside it. */
const FIRST_ROSTER_MS = 500

function inWorker(): Proving {
  const worker = new Worker(new URL('./proving.worker.ts', import.meta.url), { type: 'module' })
  return remoteProving(worker, (fail) =>
    worker.addEventListener('error', (event) => {
      // Otherwise it would pass on to the page as a failure of this worker, in which the search goes on.
      event.preventDefault()
      fail()
    }),
  )
}

// The page needs a core for itself, or her edits would lag.
const hasCoreToSpare = navigator.hardwareConcurrency > 2
const solver = createSolver(hasCoreToSpare ? { startProving: inWorker, delayMs: FIRST_ROSTER_MS } : {})
const exposed: SolverInWorker = {
  ...solver,
  solve: (from, options, onImprovement, onBound) =>
    solver.solve(from, options, (found) => onImprovement(JSON.stringify(found)), onBound),
}
expose(exposed)
