import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Worker } from 'node:worker_threads'
import type { Solver } from '../solving/protocol'
import type { Proving } from '../solving/proving'
import { createSolver } from '../solving/solver'
import { remoteProving } from './remote-proving'

/** The build makes it from `proving.thread.ts`, and puts it beside this code. */
const THREAD = join(dirname(fileURLToPath(import.meta.url)), 'proving-thread.js')

/** The search runs in the calling thread. A prover takes turns with it, and with two threads another has its own. */
export function startSolver(threads: number): Solver & { dispose(): void } {
  let worker: Worker | undefined
  const inThread = (): Proving => {
    const started = (worker = new Worker(THREAD))
    return remoteProving(nodeEndpoint(started), (fail) => started.on('error', fail))
  }
  const solver = createSolver(threads > 1 ? { startProving: inThread } : {})
  return { ...solver, dispose: () => void worker?.terminate() }
}
