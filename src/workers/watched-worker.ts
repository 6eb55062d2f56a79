// Notices a worker's death, which comes in three ways: with an error, without a word, or as an endless loop.
import { wrap, type Remote } from 'comlink'
import { lengthOf } from '../ward/calendar'
import type { Ward } from '../ward/schema'
import type { Heartbeat } from './heartbeat'

export class WorkerDeath extends Error {}

const TICK_MS = 1000
/** Work comes in slices of 20 ms. This leaves time to load over a poor line, on a laptop that is busy. */
export const LEAST_PATIENCE_S = 20
const CELLS_PER_SECOND = 500

/** How many seconds of silence mean death. Planning a ward is one step, so it grows with the ward. */
export function patienceFor({ nurses, period }: Ward): number {
  return LEAST_PATIENCE_S + (nurses.length * lengthOf(period)) / CELLS_PER_SECOND
}

export class WatchedWorker<Api> {
  /** In seconds. */
  patience = LEAST_PATIENCE_S
  private readonly remote: Remote<Api & Heartbeat>
  private readonly waiting = new Set<(death: WorkerDeath) => void>()
  private readonly life = new AbortController()
  /** Work waits for the first heartbeat, or it could kill the worker before its lock is known. */
  private readonly started: Promise<string | undefined>
  private ticker: ReturnType<typeof setInterval> | undefined
  /** Since a heartbeat was asked for; undefined once it has come. */
  private silentTicks: number | undefined

  constructor(private readonly worker: Worker) {
    this.remote = wrap(worker)
    for (const type of ['error', 'messageerror']) {
      worker.addEventListener(type, (event) => {
        // Otherwise a worker that watches another would pass its error on to the page, as its own.
        event.preventDefault()
        this.end(event instanceof ErrorEvent ? event.message : 'It could not be loaded or heard.')
      })
    }
    this.started = this.heartbeat()
    this.awaitRelease().catch(() => undefined)
  }

  get isDead(): boolean {
    return this.life.signal.aborted
  }

  /** Rejects with a `WorkerDeath` if the worker is dead, or dies before it answers. */
  call<Answer>(act: (remote: Remote<Api>) => Promise<Answer>): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.life.signal.throwIfAborted()
      const answer = this.started.then(() => act(this.remote as Remote<Api>))
      this.waiting.add(reject)
      this.ticker ??= setInterval(() => this.tick(), TICK_MS)
      void answer.then(resolve, reject).finally(() => this.waiting.delete(reject))
    })
  }

  /** For a message with no answer. A worker that fails to take one in is out of step, and so is ended. */
  send(act: (remote: Remote<Api>) => Promise<unknown>): void {
    this.call(act).catch((error: unknown) => this.end(String(error)))
  }

  /** Stops it at once, whatever it is doing. */
  end(cause = 'It is no longer wanted.'): void {
    if (this.isDead) return
    const death = new WorkerDeath(`A worker has ended. ${cause}`)
    this.life.abort(death)
    this.worker.terminate()
    clearInterval(this.ticker)
    for (const reject of this.waiting) reject(death)
    this.waiting.clear()
  }

  /** The browser lets go of a worker's lock when it is gone, so this takes no guess at how long is too long. */
  private async awaitRelease(): Promise<void> {
    const lock = await this.started
    if (!lock) return
    // Once the browser's data is cleared, the page no longer sees the locks of new workers. Silence is then the only sign.
    const isSeenHeld = await navigator.locks.request(lock, { ifAvailable: true }, (granted) => granted === null)
    if (isSeenHeld) await navigator.locks.request(lock, { signal: this.life.signal }, () => this.end('It is gone.'))
  }

  /** Silence is counted in ticks, not by the clock: a laptop that sleeps has none, and a hidden tab may be starved. */
  private tick(): void {
    if (this.waiting.size === 0) {
      clearInterval(this.ticker)
      this.ticker = undefined
    } else if (this.silentTicks === undefined) {
      this.silentTicks = 0
      void this.heartbeat().then(() => (this.silentTicks = undefined))
    } else if (typeof document === 'undefined' || !document.hidden) {
      if (++this.silentTicks > this.patience) this.end('It does not answer.')
    }
  }

  private heartbeat(): Promise<string | undefined> {
    return (this.remote as Remote<Heartbeat>).heartbeat()
  }
}
