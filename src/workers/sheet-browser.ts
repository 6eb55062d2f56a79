// The page's side of the worker that holds a spreadsheet. After its death, another reads the file again.
import type { Remote } from 'comlink'
import type { SheetReader } from '../sheets/sheet-reader'
import { LEAST_PATIENCE_S, WatchedWorker, WorkerDeath } from './watched-worker'

export interface SheetWorker {
  readonly reader: {
    look: SheetReader['look']
    cells(...args: Parameters<SheetReader['cells']>): Promise<ReturnType<SheetReader['cells']>>
  }
  /** Stops it at once, whatever it is doing. */
  dispose(): void
}

/** For each call, since it may be the file that kills the worker. */
const MOST_RESTARTS = 1
/** A file is parsed in one step, and may unpack to many times its size. */
const BYTES_PER_SECOND = 50_000

export function startSheetWorker(): SheetWorker {
  let worker = start()
  let lastLook: Parameters<SheetReader['look']> | undefined
  /** The worker that has been given the file. */
  let holder: WatchedWorker<SheetReader> | undefined
  let isDisposed = false

  async function call<Answer>(act: (remote: Remote<SheetReader>) => Promise<Answer>, deaths = 0): Promise<Answer> {
    if (worker.isDead && !isDisposed) worker = start()
    worker.patience = (LEAST_PATIENCE_S + (lastLook?.[0].size ?? 0) / BYTES_PER_SECOND) * 2 ** deaths
    try {
      return await worker.call(act)
    } catch (error) {
      // Nobody is left to hear of it.
      if (isDisposed) return new Promise(() => {})
      if (error instanceof WorkerDeath && deaths < MOST_RESTARTS) return call(act, deaths + 1)
      throw error
    }
  }

  return {
    reader: {
      look(...args) {
        lastLook = args
        return call(async (remote) => {
          holder = worker
          return remote.look(...args)
        })
      },
      cells: (...args) =>
        call(async (remote) => {
          const asked = worker
          if (holder !== asked && lastLook) await remote.look(...lastLook)
          holder = asked
          return remote.cells(...args)
        }),
    },
    dispose() {
      isDisposed = true
      worker.end()
    },
  }
}

function start(): WatchedWorker<SheetReader> {
  return new WatchedWorker(new Worker(new URL('./sheet.worker.ts', import.meta.url), { type: 'module' }))
}
