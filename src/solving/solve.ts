// One solve: the team's work in slices, so that edits get in between them, and what she is told of it.
import { planOf } from '../planning/plan'
import { reportOn } from '../planning/report'
import { compareScores, type Score } from '../problem/score'
import { scoreRoster } from '../problem/scorer'
import type { Roster } from '../problem/values'
import { pause } from '../slicing/pause'
import { UNFILLED, costOf } from '../solver/cost'
import { withFixedCodes } from '../ward/cells'
import { objectiveOf, type Objective } from './objective'
import type { Improvement, LowerBound, Outcome, Revision, SolveOptions } from './protocol'
import { NO_COST, Team, type Members } from './team'

/** Between two rosters sent; longer for a ward so large that scoring it would take a tenth of the time. */
const SEND_EVERY_MS = 250
const GIVE_WAY_MS = 120
/** The second thread waits this long after an edit, so that a run of edits has the processor to itself. */
const QUIET_MS = 700

interface Listeners {
  readonly onImprovement: (found: Improvement) => void | Promise<void>
  readonly onBound?: (bound: LowerBound) => void
}

/** All that an edit withdraws. */
interface Work {
  readonly revision: Revision
  readonly objective: Objective
  readonly team: Team
  /** The score in the aim's problem of the roster that she has, and the last roster judged against it. */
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
    private readonly members: Members,
    from: Revision,
    private readonly options: SolveOptions,
    private readonly listeners: Listeners,
  ) {
    this.work = this.takeIn(from, 0)
  }

  update(to: Revision): void {
    this.edit = to
  }

  stop(): void {
    this.stopped = true
    this.work.team.end()
  }

  async run(): Promise<Outcome> {
    try {
      for (;;) {
        if (this.edit) await this.giveWay()
        if (this.edit && !this.stopped) this.work = this.takeIn(this.edit, QUIET_MS)
        if (!this.stopped && !this.work.objective.isReached) this.work.team.slice()
        if (this.ending() || this.hasNews() || performance.now() >= this.sendAt) await this.send()
        this.tellBound()
        const reason = this.ending()
        const { objective, team, judged, shown, revision } = this.work
        if (reason && judged === team.best && (this.stopped || !this.edit)) {
          const bound = reason === 'proven' ? shown.penalty : team.bound || null
          return {
            reason,
            revision: revision.revision,
            bound: objective.policy ? null : bound,
            seconds: this.seconds(),
            moves: this.members.search.moves,
          }
        }
        await pause()
      }
    } finally {
      this.work.team.end()
    }
  }

  /** Leaves the processor to the page while it draws her edit. */
  private async giveWay(): Promise<void> {
    this.work.team.end()
    await new Promise((resolve) => setTimeout(resolve, GIVE_WAY_MS))
  }

  private takeIn(revision: Revision, quietMs: number): Work {
    const { only, today, freely, seed } = this.options
    const scope = { only, today, freely }
    const objective = objectiveOf(revision.ward, scope)
    const { problem } = objective
    const { roster } = planOf(revision.ward)
    this.edit = undefined
    const team = new Team(this.members, { revision: { ...revision, scope }, problem, roster, seed, quietMs })
    return { revision, objective, team, shown: scoreRoster(problem, roster), toldBound: 0 }
  }

  private tellBound(): void {
    const { work } = this
    const { bound } = work.team
    if (bound > work.toldBound && !work.objective.policy)
      this.listeners.onBound?.({ revision: work.revision.revision, bound })
    work.toldBound = bound
  }

  /** The first roster that keeps every must is not kept waiting, and neither is the best possible one. */
  private hasNews(): boolean {
    const { team, shown } = this.work
    return team.bestCost < team.bound + NO_COST || (team.bestCost < UNFILLED && costOf(shown) >= UNFILLED)
  }

  private ending(): Outcome['reason'] | undefined {
    const { objective, team, shown, judged } = this.work
    // What is proven of a published period is not its penalty.
    if (objective.isReached || costOf(shown) < team.bound + NO_COST) return objective.policy ? 'settled' : 'proven'
    if (this.stopped) return 'stopped'
    // The best roster has been judged, and what is left of its cost is out of the solver's reach.
    if (team.bestCost < team.bound + NO_COST && judged === team.best) return 'settled'
    const { seconds } = this.options
    if (seconds === undefined) return team.isSettled ? 'settled' : undefined
    return this.seconds() + this.sendingMs / 1000 >= seconds ? 'time' : undefined
  }

  /** Only the plain scorer decides that a roster is better. */
  private async send(): Promise<void> {
    const { work } = this
    const { best, foundAt } = work.team
    if (!best || best === work.judged) return
    work.judged = best
    const began = performance.now()
    const { ward, revision } = work.revision
    const roster = withFixedCodes(ward, planOf(ward).periodIndex.toCodes(best), work.objective.policy?.from)
    const report = reportOn(ward, { roster, locale: this.options.locale })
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
