// This thread's side of the work with a prover in another: rosters go both ways, and a bound comes back.
import type { Roster } from '../problem/values'
import type { CostedRoster } from './columns/goal'

export interface ProofNews {
  /** No roster that keeps the musts and fills the required cover has a lower penalty. */
  readonly bound: number
  readonly dives: number
  /** A roster of its own that is the best yet. */
  readonly found?: CostedRoster
}

/** A prover in another thread that has the same problem. */
export interface RemoteProver {
  /** Ends when there is no more to show, or when it is stopped or begun again. Rejects if the thread fails. */
  prove(roster: Roster, seed: number, onNews: (news: ProofNews) => void): Promise<void>
  offer(found: CostedRoster): void
  stop(): void
}

export class RemoteProof {
  bound = 0
  dives = 0
  hasFailed = false
  private isEnded = false
  private heard: CostedRoster | undefined
  /** The cost of the best roster that the other is known to have. */
  private knownCost = Infinity

  constructor(
    private readonly prover: RemoteProver,
    roster: Roster,
    seed: number,
  ) {
    prover.prove(roster, seed, (news) => this.hear(news)).catch(() => (this.hasFailed = true))
  }

  /** The roster that has come in since this was last asked. */
  take(): CostedRoster | undefined {
    const { heard } = this
    this.heard = undefined
    return heard
  }

  offer(roster: Roster, cost: number): void {
    if (this.hasFailed || this.isEnded || cost >= this.knownCost) return
    this.knownCost = cost
    this.prover.offer({ roster, cost })
  }

  /** What arrives afterwards is ignored, since the problem may have changed. */
  end(): void {
    if (!this.isEnded && !this.hasFailed) this.prover.stop()
    this.isEnded = true
  }

  private hear({ bound, dives, found }: ProofNews): void {
    if (this.isEnded) return
    this.bound = bound
    this.dives = dives
    this.heard = found ?? this.heard
    this.knownCost = Math.min(this.knownCost, found?.cost ?? Infinity)
  }
}
