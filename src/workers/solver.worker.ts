import { expose } from 'comlink'
import type { Proving } from './proving'
import { remoteProving } from './remote-proving'
import { createSolver } from './solver'

function startProving(): Proving {
  const worker = new Worker(new URL('./proving.worker.ts', import.meta.url), { type: 'module' })
  return remoteProving(worker, (fail) =>
    worker.addEventListener('error', (event) => {
      // Otherwise it would pass on to the page as a failure of this worker, in which the search goes on.
      event.preventDefault()
      fail()
    }),
  )
}

expose(createSolver({ startProving }))
