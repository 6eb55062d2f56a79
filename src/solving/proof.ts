// This thread's side of the trade with a prover in another, for one revision: rosters go both ways, and a bound comes back.
import type { Roster } from '../problem/values'
import type { Found } from '../solver/columns/goal'
import type { Assignment } from './protocol'
import type { ProofNews, Proving } from './proving'

export interface Partner {
  get(): Proving
  /** After a failure, so that the next solve begins with a new one. */
  forget(failed?: Proving): void
  /** How long after the start of a solve it begins. */
  readonly delayMs: number
}

export class Proof {
  bound = 0
  dives = 0
  hasFailed = false
  private isEnded = false
  private heard: Found | undefined
  /** The cost of the best roster that the other is known to have. */
  private knownCost = Infinity
  private readonly proving: Proving | undefined

  constructor(partner: Partner, from: Assignment, roster: Roster, seed: number) {
    const fail = (): void => {
      this.hasFailed = true
      partner.forget(this.proving)
    }
    try {
      this.proving = partner.get()
      this.proving.prove(from, roster, seed, (news) => this.hear(news)).catch(fail)
    } catch {
      fail()
    }
  }

  /** The roster that has come in since this was last asked. */
  take(): Found | undefined {
    const { heard } = this
    this.heard = undefined
    return heard
  }

  share(roster: Roster, cost: number): void {
    if (this.hasFailed || this.isEnded || cost >= this.knownCost) return
    this.knownCost = cost
    this.proving?.offer({ roster, cost })
  }

  /** What arrives afterwards is for an older revision. */
  end(): void {
    if (!this.isEnded && !this.hasFailed) this.proving?.stop()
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
