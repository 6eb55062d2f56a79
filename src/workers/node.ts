import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { Worker } from 'node:worker_threads'
import type { Solver } from './protocol'
import { createProving, type Proving } from './proving'
import { remoteProving } from './remote-proving'
import { createSolver } from './solver'

/** The build makes it from `proving.thread.ts`, and puts it beside this code. */
const THREAD = join(dirname(fileURLToPath(import.meta.url)), 'proving-thread.js')

/** The search runs in the calling thread. With two threads the prover has its own; with one they take turns. */
export function startSolver(threads: number): Solver & { dispose(): void } {
  let worker: Worker | undefined
  const inThread = (): Proving => {
    const started = (worker = new Worker(THREAD))
    return remoteProving(nodeEndpoint(started), (fail) => started.on('error', fail))
  }
  const inTurns = (): Proving => createProving(async () => (await import('./highs')).loadLp())
  const solver = createSolver(threads > 1 ? { startProving: inThread } : { startProving: inTurns, sharesThread: true })
  return { ...solver, dispose: () => void worker?.terminate() }
}
