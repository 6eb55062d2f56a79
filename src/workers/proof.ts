// The search's side of its trade with the prover, for one revision: rosters go both ways, and a bound comes back.
import type { Roster } from '../problem/values'
import type { Search } from '../solver/search/search'
import type { Revision } from './protocol'
import type { Proving } from './proving'

export interface Partner {
  get(): Proving
  /** After a failure, so that the next solve begins with a new one. */
  forget(): void
  readonly sharesThread: boolean
}

export class Proof {
  bound = 0
  isRunning = true
  /** When it last raised the bound or found a better roster, by `performance.now()`. */
  gainedAt = performance.now()
  private isEnded = false
  private readonly proving: Proving | undefined

  /** If the prover cannot start or fails, the search goes on alone. */
  constructor(
    partner: Partner,
    from: Revision,
    private shared: Roster,
    seed: number,
    private readonly search: Search,
  ) {
    const fail = (): void => {
      this.isRunning = false
      partner.forget()
    }
    try {
      this.proving = partner.get()
      this.proving
        .prove(from, shared, seed, ({ bound, roster, cost }) => this.hear(bound, cost, roster))
        .then(() => void (this.isRunning = false), fail)
    } catch {
      fail()
    }
  }

  /** Hands over the search's best roster, if it is new. */
  share(): void {
    const { best } = this.search
    if (!this.isRunning || !best || best === this.shared) return
    this.shared = best
    this.proving?.offer(best)
  }

  /** What arrives afterwards is for an older revision. */
  end(): void {
    if (this.isRunning) this.proving?.stop()
    this.isRunning = false
    this.isEnded = true
  }

  private hear(bound: number, cost: number, roster?: Roster): void {
    if (this.isEnded) return
    const isBetter = roster !== undefined && this.search.offer(roster, cost)
    if (isBetter) this.shared = roster
    if (isBetter || bound > this.bound) this.gainedAt = performance.now()
    this.bound = bound
  }
}
