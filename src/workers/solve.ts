// One solve: the search in slices, so that edits get in between them, with the prover beside it.
import { compareScores, type Score } from '../problem/score'
import { scoreRoster } from '../problem/scorer'
import type { Roster } from '../problem/values'
import { planOf, problemOfPart } from '../rules/plan'
import { reportOn } from '../rules/report'
import { isProvable } from '../solver/columns/provable'
import { UNFILLED, costOf } from '../solver/cost'
import type { Search } from '../solver/search/search'
import { SLICE_MS, pause } from './pause'
import { Proof, type Partner } from './proof'
import type { Bound, Improvement, Outcome, Revision, SolveOptions } from './protocol'

/** Fractional weights leave dust in a cost. */
export const NO_COST = 1e-6
/** Between two rosters sent; longer for a ward so large that scoring it would take a tenth of the time. */
const SEND_EVERY_MS = 250
const GIVE_WAY_MS = 120
/** The prover waits this long after an edit, so that a run of edits has the processor to itself. */
const QUIET_MS = 700
/** When the search has stopped gaining, the prover has this long since its own last gain. */
const PROVER_PATIENCE_MS = 8000
/** A prover in the search's thread is stopped this many seconds before the time is up. */
const LONGEST_LP_SECONDS = 1

interface Listeners {
  readonly onImprovement: (found: Improvement) => void | Promise<void>
  readonly onBound?: (bound: Bound) => void
}

export class Solve {
  private readonly began = performance.now()
  private edit: Revision | undefined
  private stopped = false
  /** The score of the roster that she has, and the last roster judged against it. */
  private shown: Score
  private judged: Roster | undefined
  private foundCost = Infinity
  private foundAt = 0
  private sendAt = 0
  private proof: Proof | undefined
  private proveAt = 0
  private toldBound = 0

  constructor(
    private readonly search: Search,
    private current: Revision,
    private readonly options: SolveOptions,
    private readonly listeners: Listeners,
    private readonly partner?: Partner,
  ) {
    this.shown = this.takeIn(current)
  }

  update(to: Revision): void {
    this.edit = to
  }

  stop(): void {
    this.stopped = true
    this.proof?.end()
  }

  async run(): Promise<Outcome> {
    try {
      for (;;) {
        if (this.edit) await this.giveWay()
        if (this.edit) this.shown = this.takeIn(this.edit)
        if (!this.stopped) this.slice()
        if (this.ending() || this.hasNews() || performance.now() >= this.sendAt) await this.send()
        if (!this.stopped) this.tendProof()
        const reason = this.ending()
        if (reason && this.judged === this.search.best && (this.stopped || !this.edit)) {
          const { revision } = this.current
          const bound = reason === 'proven' ? this.shown.penalty : this.bound() || null
          return { reason, revision, bound, seconds: this.seconds(), moves: this.search.moves }
        }
        await pause()
      }
    } finally {
      this.proof?.end()
    }
  }

  /** Leaves the processor to the page while it draws her edit. */
  private async giveWay(): Promise<void> {
    this.proof?.end()
    await new Promise((resolve) => setTimeout(resolve, GIVE_WAY_MS))
  }

  private takeIn(revision: Revision): Score {
    const plan = planOf(revision.ward)
    const { roster } = plan
    const problem = this.options.only ? problemOfPart(plan, this.options.only) : plan.problem
    this.proveAt = this.edit ? performance.now() + QUIET_MS : 0
    this.current = revision
    this.edit = this.judged = this.proof = undefined
    this.foundCost = Infinity
    this.toldBound = 0
    this.search.start(problem, roster)
    return scoreRoster(problem, roster)
  }

  private slice(): void {
    const { search } = this
    for (const end = performance.now() + SLICE_MS; ; search.step()) {
      if (search.bestCost < this.foundCost) [this.foundCost, this.foundAt] = [search.bestCost, this.seconds()]
      if (performance.now() >= end || search.bestCost < this.lowestCost()) return
    }
  }

  /** The prover begins once she has a roster that keeps every must, which is what a bound is about. */
  private tendProof(): void {
    const { partner, search, current, options } = this
    const isLate = partner?.sharesThread && this.seconds() > (options.seconds ?? Infinity) - LONGEST_LP_SECONDS
    if (isLate) this.proof?.end()
    else if (this.proof) this.proof.share()
    else if (partner && search.best && this.isProofDue() && performance.now() >= this.proveAt) {
      this.proof = new Proof(partner, current, search.best, options.seed, search)
    }
    const bound = this.bound()
    if (bound > this.toldBound) this.listeners.onBound?.({ revision: current.revision, bound })
    this.toldBound = bound
  }

  private isProofDue(): boolean {
    const isOpen = costOf(this.shown) < UNFILLED && this.shown.penalty > 0
    return this.partner !== undefined && isOpen && !this.options.only && isProvable(planOf(this.current.ward).problem)
  }

  private bound(): number {
    return this.proof?.bound ?? 0
  }

  private lowestCost(): number {
    return this.bound() + NO_COST
  }

  /** The first roster that keeps every must is not kept waiting, and neither is the best possible one. */
  private hasNews(): boolean {
    const { bestCost } = this.search
    return bestCost < this.lowestCost() || (bestCost < UNFILLED && costOf(this.shown) >= UNFILLED)
  }

  private ending(): Outcome['reason'] | undefined {
    if (costOf(this.shown) < this.lowestCost()) return 'proven'
    if (this.stopped) return 'stopped'
    if (this.options.seconds !== undefined) return this.seconds() >= this.options.seconds ? 'time' : undefined
    const { proof } = this
    const isProving = proof
      ? proof.isRunning && performance.now() < proof.gainedAt + PROVER_PATIENCE_MS
      : this.isProofDue()
    return this.search.settled && !isProving ? 'settled' : undefined
  }

  /** Only the plain scorer decides that a roster is better. */
  private async send(): Promise<void> {
    const { best } = this.search
    if (!best || best === this.judged) return
    this.judged = best
    const began = performance.now()
    const { ward, revision } = this.current
    const roster = planOf(ward).frame.toCodes(best)
    const report = reportOn(ward, { roster, locale: this.options.locale })
    if (compareScores(report.score, this.shown) >= 0) return
    this.shown = report.score
    await this.listeners.onImprovement({ revision, roster, report, seconds: this.foundAt })
    this.sendAt = began + Math.max(SEND_EVERY_MS, 10 * (performance.now() - began))
  }

  private seconds(): number {
    return (performance.now() - this.began) / 1000
  }
}
