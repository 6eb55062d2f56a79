// Shares one thread's time between the search and a prover, and passes the best roster between them and a prover in
// another thread. It reads no clock but the one that it is given.
import type { Problem } from '../problem/problem'
import type { Roster } from '../problem/values'
import type { Prover } from './columns/prover'
import { COST_TOLERANCE } from './cost'
import { levelsOf } from './levels'
import { RemoteProof, type RemoteProver } from './remote-proof'
import type { Search } from './search/search'

/** The search has the thread to itself until it has a roster that keeps every must, but for no longer than this. */
const HEAD_START_MS = 500
/** The prover's part of the thread at first, and how far each better roster moves that towards the one who found it. */
const SHARE = { small: 0.75, large: 0.4, least: 0.25, most: 0.85, toProver: 0.3, toSearch: 0.05 }
/** The search still begins, since it answers an easy question before the prover has set itself up. */
const PROOF_FIRST = { share: 0.7, owedMs: -10 }
/** In a ward with more cells a dive takes long, and the search has more to gain meanwhile. */
const SMALL_CELLS = 1700
/** Nothing is gaining after this many dives without a gain, or this long and half as long as it took to get there. */
const PATIENCE = { dives: 40, ms: 8000, leastDives: 3 }

export interface PortfolioOptions {
  readonly search: Search
  /** Takes turns with the search. */
  readonly prover?: Prover
  /** Joins in after `delayMs`, and works on the bound. */
  readonly remote?: { readonly prover: RemoteProver; readonly delayMs: number }
  /** In milliseconds. */
  readonly clock: () => number
  readonly seed: number
  /** For a short question that a proof ends: the prover starts at once, and keeps its part of the time. */
  readonly isProofFirst?: boolean
  /** Only rosters that cost less are wanted, so the prover ends once it has shown that there is none. */
  readonly below?: number
}

export class SolverPortfolio {
  best: Roster | undefined
  bestCost = Infinity
  /** When the best roster was found, by the clock. */
  foundAt: number
  /** No roster that keeps every must and fills all required cover costs less. */
  bound = 0
  private readonly began: number
  /** When the last turn ended. */
  private now: number
  private lastGain: { readonly at: number; readonly dives: number }
  private remote: RemoteProof | undefined
  /** The prover of this thread, once it has begun, and whether it leaves the bound to the remote one. */
  private prover: Prover | undefined
  private onlyDives = false
  private share: number
  /** The prover has the next turn unless this is negative. */
  private owedMs = 0

  constructor(
    private readonly problem: Problem,
    private readonly roster: Roster,
    private readonly options: PortfolioOptions,
  ) {
    this.began = this.now = this.foundAt = options.clock()
    this.lastGain = { at: this.began, dives: 0 }
    this.share = isSmall(problem) ? SHARE.small : SHARE.large
    options.search.start(problem, roster)
    if (!options.isProofFirst) return
    this.share = PROOF_FIRST.share
    this.owedMs = PROOF_FIRST.owedMs
    this.startProver(roster, false)
    this.noteGain(true)
  }

  /** No roster costs less than the best. */
  get isOptimal(): boolean {
    return this.bestCost - this.bound < COST_TOLERANCE
  }

  /** The best roster keeps every must and fills all required cover. */
  get isValid(): boolean {
    return this.bestCost < levelsOf(this.problem).unfilled
  }

  /** It has stopped gaining. */
  get isSettled(): boolean {
    const { search, prover } = this.options
    if (!prover) return search.settled
    const { at, dives } = this.lastGain
    const idleDives = this.dives - dives
    const isLongIdle = this.now - at > Math.max(PATIENCE.ms, (at - this.began) / 2)
    const isThrough = this.prover?.isDone || idleDives >= PATIENCE.dives
    return (search.settled && isThrough) || (isLongIdle && idleDives >= PATIENCE.leastDives)
  }

  /** Lets the search or the prover, whichever is owed time, work for `ms` and for one step at least. */
  takeTurn(ms: number): void {
    const { search, clock } = this.options
    this.startDueProvers()
    const prover = search.best && this.owedMs >= 0 && !this.prover?.isDone ? this.prover : undefined
    const isThrough = (): boolean => (prover ? prover.isDone : search.bestCost - this.bound < COST_TOLERANCE)
    const began = clock()
    do (prover ?? search).step()
    while ((this.now = clock()) < began + ms && !isThrough())
    if (this.prover) this.owedMs += (this.now - began) * (prover ? this.share - 1 : this.share)
    if (prover?.best) search.offer(prover.best, prover.bestCost)
    this.noteGain(prover !== undefined)
    this.exchangeRosters()
  }

  /** Stops the remote prover. */
  end(): void {
    this.remote?.end()
  }

  private get dives(): number {
    return (this.prover?.dives ?? 0) + (this.remote?.dives ?? 0)
  }

  /** If the remote prover fails, this thread's takes over the bound. */
  private startDueProvers(): void {
    const { remote, seed } = this.options
    const elapsed = this.now - this.began
    if (remote && elapsed >= remote.delayMs)
      this.remote ??= new RemoteProof(remote.prover, this.best ?? this.roster, seed)

    const hasRemote = remote !== undefined && !this.remote?.hasFailed
    const isDue = this.isValid || elapsed >= HEAD_START_MS
    const isNeeded = !hasRemote || isSmall(this.problem)
    const isRunning = this.prover !== undefined && this.onlyDives === hasRemote
    if (this.best && isDue && isNeeded && !isRunning) this.startProver(this.best, hasRemote)
  }

  private startProver(from: Roster, onlyDives: boolean): void {
    const { prover, seed, below } = this.options
    this.prover = prover
    this.onlyDives = onlyDives
    prover?.start(this.problem, from, { seed: onlyDives ? ~seed : seed, onlyDives, below })
  }

  private exchangeRosters(): void {
    const { search } = this.options
    const heard = this.remote?.take()
    if (heard) search.offer(heard.roster, heard.cost)
    this.noteGain(true)
    if (!search.best) return
    this.prover?.offer(search.best, search.bestCost)
    this.remote?.offer(search.best, search.bestCost)
  }

  private noteGain(isByProver: boolean): void {
    const { search, isProofFirst } = this.options
    const { prover, dives } = this
    const { best, bestCost } = prover && prover.bestCost <= search.bestCost ? prover : search
    const bound = Math.max(this.bound, prover?.bound ?? 0, this.remote?.bound ?? 0)
    if (bestCost < this.bestCost || bound > this.bound) this.lastGain = { at: this.now, dives }
    this.bound = bound
    if (bestCost >= this.bestCost) return
    this.best = best
    this.bestCost = bestCost
    this.foundAt = this.now
    if (isProofFirst) return
    // The search gains easily at first, which says nothing until there has been a dive to compare it with.
    if (isByProver) this.share = Math.min(SHARE.most, this.share + SHARE.toProver)
    else if (dives > 0) this.share = Math.max(SHARE.least, this.share - SHARE.toSearch)
  }
}

function isSmall({ days, nurses }: Problem): boolean {
  return days * nurses.length <= SMALL_CELLS
}
