// A worker's side of being watched (`watched-worker.ts`).
import { expose } from 'comlink'

export interface Heartbeat {
  /** The name of a lock that it holds for as long as it lives, where the browser has locks. */
  heartbeat(): Promise<string | undefined>
}

export function serve(api: object): void {
  const lock = holdLock()
  expose(Object.assign(api, { heartbeat: () => lock } satisfies Heartbeat))
}

function holdLock(): Promise<string | undefined> {
  const name = `wardroster worker ${crypto.getRandomValues(new Uint32Array(2)).join('-')}`
  return new Promise<string>((resolve, reject) => {
    // A page on plain http has no locks, and one that may not store anything is refused them.
    navigator.locks.request(name, () => (resolve(name), new Promise(() => {}))).catch(reject)
  }).catch(() => undefined)
}
