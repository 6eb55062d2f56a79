import { proxy } from 'comlink'
import type { Improvement, LowerBound, Outcome, SolveSettings, Solver } from '../solving/protocol'
import type { Ward } from '../ward/schema'
import { createWardSender, type WardUpdate } from './ward-updates'
import { WatchedWorker, patienceFor } from './watched-worker'

export interface BrowserSolver extends Solver {
  readonly isDead: () => boolean
  dispose(): void
}

/**
 * A solver in a Web Worker of its own. A solve is rejected if the worker dies. One that follows `deaths` others gets
 * more patience, in case they were only slow.
 */
export function startSolver(deaths = 0): BrowserSolver {
  const worker = new WatchedWorker<SolverInWorker>(
    new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' }),
  )
  const sendWard = createWardSender()
  const updateOf = (ward: Ward): WardUpdate => {
    worker.patience = patienceFor(ward) * 2 ** deaths
    return sendWard(ward)
  }
  return {
    prepare: (ward) => worker.call((remote) => remote.prepare(updateOf(ward))),
    solve({ ward, revision }, options, onImprovement, onBound) {
      // A roster from a worker that was given up may still be on its way.
      const onText = proxy((json: string) =>
        worker.isDead ? undefined : onImprovement(JSON.parse(json) as Improvement),
      )
      return worker.call((remote) => remote.solve(updateOf(ward), revision, options, onText, onBound && proxy(onBound)))
    },
    update: ({ ward, revision }) => worker.send((remote) => remote.update(updateOf(ward), revision)),
    stop: () => worker.send((remote) => remote.stop()),
    isDead: () => worker.isDead,
    dispose: () => worker.end(),
  }
}

/** Improvements cross as JSON, which the page reads four times as fast as a copy of thousands of violations. */
export interface SolverInWorker {
  prepare(update: WardUpdate): Promise<void>
  solve(
    update: WardUpdate,
    revision: number,
    options: SolveSettings,
    onImprovement: (json: string) => void | Promise<void>,
    onBound?: (bound: LowerBound) => void,
  ): Promise<Outcome>
  update(update: WardUpdate, revision: number): void
  stop(): void
}
