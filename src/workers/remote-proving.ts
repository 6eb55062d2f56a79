import { proxy, wrap, type Endpoint } from 'comlink'
import type { Proving } from '../solving/proving'

/** A prover in another thread. `onFailure` is given what to call if that thread dies. */
export function remoteProving(endpoint: Endpoint, onFailure: (fail: () => void) => void): Proving {
  const remote = wrap<Proving>(endpoint)
  const failure = new Promise<never>((_, reject) =>
    onFailure(() => reject(new Error('The prover stopped unexpectedly.'))),
  )
  failure.catch(() => undefined)
  return {
    prove: (ward, scope, roster, seed, onNews) =>
      Promise.race([remote.prove(ward, scope, roster, seed, proxy(onNews)), failure]),
    offer: (found) => void remote.offer(found),
    stop: () => void remote.stop(),
  }
}
