import { proxy, wrap } from 'comlink'
import type { Improvement, Solver, SolverInWorker } from './protocol'

/** A solver in a Web Worker of its own. A solve is rejected if the worker fails. */
export function startSolver(): Solver & { dispose(): void } {
  const worker = new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' })
  const remote = wrap<SolverInWorker>(worker)
  const failure = new Promise<never>((_, reject) => {
    worker.addEventListener('error', () => reject(new Error('The solver stopped unexpectedly.')))
  })
  // A worker may fail while no solve is waiting for it.
  failure.catch(() => undefined)
  return {
    prepare: (ward) => remote.prepare(ward),
    solve(from, options, onImprovement, onBound) {
      const onText = proxy((json: string) => onImprovement(JSON.parse(json) as Improvement))
      return Promise.race([remote.solve(from, options, onText, onBound && proxy(onBound)), failure])
    },
    update: (to) => void remote.update(to),
    stop: () => void remote.stop(),
    dispose: () => worker.terminate(),
  }
}
