// All that an editor takes from outside. The page passes the browser's own, and a test its stand-ins.
import type { StorageRisk } from '../storage/storage-risk'
import type { WardStorage } from '../storage/ward-storage'
import type { AdviceClient } from '../workers/advice-browser'
import type { BrowserSolver } from '../workers/solver-browser'

export interface Environment {
  readonly storage: WardStorage
  readonly workers: {
    /** `deaths` is how many workers this solve has lost. */
    readonly startSolver: (deaths: number) => BrowserSolver
    readonly advice: Pick<AdviceClient, 'ask'>
  }
  readonly clock: {
    /** Milliseconds since 1970. */
    readonly now: () => number
    /** Milliseconds since any fixed moment, for measuring work. */
    readonly elapsed: () => number
  }
  readonly page: {
    readonly isHidden: () => boolean
    /** Resolves once the present state is on screen. */
    readonly drawn: () => Promise<void>
    readonly chooseFile: () => void
    readonly download: (name: string, content: Blob) => void
    readonly print: () => void
    readonly storageRisk: (mayAsk: boolean) => Promise<StorageRisk>
  }
}
