import { wrap, type Remote } from 'comlink'
import type { SheetReader } from './sheet-reader'

export interface SheetWorker {
  readonly reader: Remote<SheetReader>
  /** Stops it at once, whatever it is doing. */
  dispose(): void
}

export function startSheetWorker(onFailure: () => void): SheetWorker {
  const worker = new Worker(new URL('./sheet.worker.ts', import.meta.url), { type: 'module' })
  worker.addEventListener('error', onFailure)
  return { reader: wrap<SheetReader>(worker), dispose: () => worker.terminate() }
}
