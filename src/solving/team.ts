// The search and the prover at work on one revision. They trade rosters, and the time goes to whichever is gaining.
import type { Problem } from '../problem/problem'
import type { Roster } from '../problem/values'
import { SLICE_MS } from '../slicing/pause'
import type { Prover } from '../solver/columns/prover'
import { UNFILLED } from '../solver/cost'
import type { Search } from '../solver/search/search'
import { Proof, type Partner } from './proof'
import type { Assignment } from './protocol'

/** Fractional weights leave dust in a cost. */
export const NO_COST = 1e-6
/** The search has the thread to itself until it has a roster that keeps every must, but for no longer than this. */
const HEAD_START_MS = 500
/** The prover's part of the thread at first, and how far each better roster moves that towards the one who found it. */
const SHARE = { small: 0.75, large: 0.4, least: 0.25, most: 0.85, toProver: 0.3, toSearch: 0.05 }
/** In a ward with more cells a dive takes long, and the search has more to gain meanwhile. */
const SMALL = 1700
/** Nothing is gaining after this many dives without a gain, or this long and half as long as it took to get there. */
const PATIENCE = { dives: 40, ms: 8000, leastDives: 3 }

export interface Members {
  readonly search: Search
  /** Takes turns with the search. */
  readonly prover?: Prover
  /** A prover in another thread. */
  readonly partner?: Partner
}

export interface Task {
  readonly revision: Assignment
  readonly problem: Problem
  readonly roster: Roster
  readonly seed: number
  /** How long the partner is left idle. */
  readonly quietMs: number
}

export class Team {
  /** When the best roster was found, by `performance.now()`. */
  foundAt = performance.now()
  private readonly began = performance.now()
  private proof: Proof | undefined
  /** The prover of this thread, once it has begun, and whether it leaves the bound to the partner. */
  private prover: Prover | undefined
  private onlyDives = false
  private share: number
  private owedMs = 0
  private gain = { cost: Infinity, bound: 0, at: this.began, dives: 0 }

  constructor(
    private readonly members: Members,
    private readonly task: Task,
  ) {
    this.share = isSmall(task.problem) ? SHARE.small : SHARE.large
    members.search.start(task.problem, task.roster)
  }

  get best(): Roster | undefined {
    return this.members.search.best
  }

  get bestCost(): number {
    return this.members.search.bestCost
  }

  /** No roster that keeps every must has a lower penalty. */
  get bound(): number {
    return this.gain.bound
  }

  get isSettled(): boolean {
    const { search, prover } = this.members
    if (!prover) return search.settled
    const { gain, dives } = this
    const isLongIdle = performance.now() - gain.at > Math.max(PATIENCE.ms, (gain.at - this.began) / 2)
    const isThrough = this.prover?.isDone || dives - gain.dives >= PATIENCE.dives
    return (search.settled && isThrough) || (isLongIdle && dives - gain.dives >= PATIENCE.leastDives)
  }

  slice(): void {
    this.enlist()
    const { search } = this.members
    const { prover } = this
    const began = performance.now()
    const isProvers = prover !== undefined && !prover.isDone && this.owedMs >= 0
    if (isProvers) this.prove(prover, began + SLICE_MS)
    else while (performance.now() < began + SLICE_MS && search.bestCost >= this.bound + NO_COST) search.step()
    if (prover) this.owedMs += (performance.now() - began) * (isProvers ? this.share - 1 : this.share)
    this.noteGain(isProvers)
    const heard = this.proof?.take()
    if (heard) search.offer(heard.roster, heard.cost)
    this.noteGain(true)
    if (search.best) this.proof?.share(search.best, search.bestCost)
  }

  end(): void {
    this.proof?.end()
  }

  private get dives(): number {
    return (this.prover?.dives ?? 0) + (this.proof?.dives ?? 0)
  }

  private prove(prover: Prover, until: number): void {
    const { search } = this.members
    if (search.best) prover.offer(search.best, search.bestCost)
    while (performance.now() < until && !prover.isDone) prover.step()
    if (prover.best) search.offer(prover.best, prover.bestCost)
  }

  /** Starts each prover when its time has come. If the partner fails, this thread's prover takes over the bound. */
  private enlist(): void {
    const { prover, partner } = this.members
    const { revision, problem, roster, seed, quietMs } = this.task
    const elapsed = performance.now() - this.began
    if (partner && !this.proof && elapsed >= Math.max(quietMs, partner.delayMs))
      this.proof = new Proof(partner, revision, this.best ?? roster, seed)

    const hasPartner = partner !== undefined && !this.proof?.hasFailed
    const isDue = this.bestCost < UNFILLED || elapsed >= HEAD_START_MS
    const isNeeded = !hasPartner || isSmall(problem)
    if (!prover || !this.best || !isDue || !isNeeded || (this.prover && this.onlyDives === hasPartner)) return
    this.prover = prover
    this.onlyDives = hasPartner
    prover.start(problem, this.best, { seed: hasPartner ? ~seed : seed, onlyDives: hasPartner })
  }

  private noteGain(isProvers: boolean): void {
    const { bestCost: cost, dives, gain } = this
    const bound = Math.max(gain.bound, this.prover?.bound ?? 0, this.proof?.bound ?? 0)
    if (cost >= gain.cost && bound <= gain.bound) return
    this.gain = { cost, bound, at: performance.now(), dives }
    if (cost >= gain.cost) return
    this.foundAt = performance.now()
    // The search gains easily at first, which says nothing until there has been a dive to compare it with.
    if (isProvers) this.share = Math.min(SHARE.most, this.share + SHARE.toProver)
    else if (dives > 0) this.share = Math.max(SHARE.least, this.share - SHARE.toSearch)
  }
}

function isSmall({ days, nurses }: Problem): boolean {
  return days * nurses.length <= SMALL
}
