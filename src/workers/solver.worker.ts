import { expose } from 'comlink'
import wasm from 'highs/runtime?url'
import { createProving, type Proving } from './proving'
import { remoteProving } from './remote-proving'
import { createSolver } from './solver'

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

function inTurns(): Proving {
  return createProving(async () => (await import('./highs')).loadLp(wasm))
}

// The page needs a core for itself, or her edits would lag.
const hasCoreToSpare = navigator.hardwareConcurrency > 2
expose(createSolver(hasCoreToSpare ? { startProving: inWorker } : { startProving: inTurns, sharesThread: true }))
