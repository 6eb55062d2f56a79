// One solve: the portfolio's work in slices, so that edits get in between them, and what is reported of it.
import type { PlanCache } from '../planning/plan-cache'
import { compareScores, isValid, withoutDust, type Score } from '../problem/score'
import { scoreRoster } from '../problem/scorer'
import type { Roster } from '../problem/values'
import { SLICE_MS, pause } from '../slicing/slices'
import { COST_TOLERANCE } from '../solver/cost'
import { SolverPortfolio, type PortfolioOptions } from '../solver/portfolio'
import type { RemoteProver } from '../solver/remote-proof'
import { withFixedCodes } from '../ward/cells'
import { objectiveOf, type Objective } from './objective'
import type { Improvement, LowerBound, Outcome, Revision, SolveSettings } from './protocol'
import type { Proving } from './proving'

/** Between two rosters sent; longer for a ward so large that scoring it would take a tenth of the time. */
const SEND_EVERY_MS = 250
const GIVE_WAY_MS = 120
/** The second thread waits this long after an edit, so that a run of edits has the processor to itself. */
const QUIET_MS = 700

/** What outlasts an edit. */
interface Resources extends Pick<PortfolioOptions, 'search' | 'prover'> {
  readonly plans: PlanCache
  readonly thread?: { readonly proving: Proving; readonly delayMs: number }
}

interface Listeners {
  readonly onImprovement: (found: Improvement) => void | Promise<void>
  readonly onBound?: (bound: LowerBound) => void
}

/** All that an edit withdraws. */
interface Work {
  readonly revision: Revision
  readonly objective: Objective
  readonly portfolio: SolverPortfolio
  /** The score, in the objective's problem, of the roster that the planner has, and the last roster judged against it. */
  shown: Score
  judged?: Roster
  toldBound: number
}

export class Solve {
  private readonly began = performance.now()
  private work: Work
  private edit: Revision | undefined
  private stopped = false
  private sendAt = 0
  /** How long the last roster took to judge and send. */
  private sendingMs = 0

  constructor(
    private readonly resources: Resources,
    from: Revision,
    private readonly options: SolveSettings,
    private readonly listeners: Listeners,
  ) {
    this.work = this.takeIn(from, 0)
  }

  update(to: Revision): void {
    this.edit = to
  }

  stop(): void {
    this.stopped = true
    this.work.portfolio.end()
  }

  async run(): Promise<Outcome> {
    try {
      for (;;) {
        if (this.edit) await this.giveWay()
        if (this.edit && !this.stopped) this.work = this.takeIn(this.edit, QUIET_MS)
        if (!this.stopped && !this.work.objective.isReached) this.work.portfolio.takeTurn(SLICE_MS)
        if (this.ending() || this.hasNews() || performance.now() >= this.sendAt) await this.send()
        this.tellBound()
        const reason = this.ending()
        const { portfolio, judged, shown, revision } = this.work
        if (reason && judged === portfolio.best && (this.stopped || !this.edit)) {
          return {
            reason,
            revision: revision.revision,
            bound: reason === 'proven' ? shown.penalty : this.boundToShow() || null,
            seconds: this.seconds(),
            moves: this.resources.search.moves,
          }
        }
        await pause()
      }
    } finally {
      this.work.portfolio.end()
    }
  }

  /** Leaves the processor to the page while it draws the edit. */
  private async giveWay(): Promise<void> {
    this.work.portfolio.end()
    await new Promise((resolve) => setTimeout(resolve, GIVE_WAY_MS))
  }

  private takeIn(revision: Revision, quietMs: number): Work {
    const { only, today, freely, seed } = this.options
    const scope = { only, today, freely }
    const { plans, search, prover, thread } = this.resources
    const objective = objectiveOf(revision.ward, scope, plans)
    const { problem } = objective
    const { roster } = plans.planOf(revision.ward)
    this.edit = undefined
    const remote = thread && {
      prover: {
        ...thread.proving,
        prove: (...rest) => thread.proving.prove(revision.ward, scope, ...rest),
      } satisfies RemoteProver,
      delayMs: Math.max(quietMs, thread.delayMs),
    }
    const portfolio = new SolverPortfolio(problem, roster, {
      search,
      prover,
      remote,
      seed,
      clock: () => performance.now(),
    })
    return { revision, objective, portfolio, shown: scoreRoster(problem, roster), toldBound: 0 }
  }

  private tellBound(): void {
    const { work } = this
    const bound = this.boundToShow()
    if (bound > work.toldBound) this.listeners.onBound?.({ revision: work.revision.revision, bound })
    work.toldBound = bound
  }

  /** 0 unless it is about the roster that the planner has. It is rounded down to the digits that are shown. */
  private boundToShow(): number {
    const { objective, portfolio, shown } = this.work
    if (objective.policy || !isValid(shown)) return 0
    return Math.min(shown.penalty, Math.floor(withoutDust(100 * portfolio.bound)) / 100)
  }

  /** The first roster that keeps every must is not kept waiting, and neither is the best possible one. */
  private hasNews(): boolean {
    const { portfolio, shown } = this.work
    return portfolio.isOptimal || (portfolio.isValid && !isValid(shown))
  }

  private ending(): Outcome['reason'] | undefined {
    const { objective, portfolio, shown, judged } = this.work
    // What is proven of a published period is not its penalty.
    if (objective.isReached || (isValid(shown) && shown.penalty - portfolio.bound < COST_TOLERANCE / 2))
      return objective.policy ? 'settled' : 'proven'
    if (this.stopped) return 'stopped'
    // The best roster has been judged, and what is left of its cost is out of the solver's reach.
    if (portfolio.isOptimal && judged === portfolio.best) return 'settled'
    const { seconds } = this.options
    if (seconds === undefined) return portfolio.isSettled ? 'settled' : undefined
    return this.seconds() + this.sendingMs / 1000 >= seconds ? 'time' : undefined
  }

  /** Only the plain scorer decides that a roster is better. */
  private async send(): Promise<void> {
    const { work } = this
    const { best, foundAt } = work.portfolio
    if (!best || best === work.judged) return
    work.judged = best
    const began = performance.now()
    const { ward, revision } = work.revision
    const { plans } = this.resources
    const roster = withFixedCodes(ward, plans.planOf(ward).periodIndex.toCodes(best), work.objective.policy?.from)
    const report = plans.reportOn(ward, { roster })
    const score = work.objective.policy ? scoreRoster(work.objective.problem, best) : report.score
    if (compareScores(score, work.shown) >= 0) return
    work.shown = score
    await this.listeners.onImprovement({ revision, roster, report, seconds: (foundAt - this.began) / 1000 })
    const tookMs = performance.now() - began
    this.sendAt = began + Math.max(SEND_EVERY_MS, 10 * tookMs)
    this.sendingMs = Math.max(this.sendingMs, tookMs)
  }

  private seconds(): number {
    return (performance.now() - this.began) / 1000
  }
}
