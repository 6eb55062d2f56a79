// Runs the search in slices in the thread that calls it, so that edits get in between them.
import { compareScores, type Score } from '../problem/score'
import { scoreRoster } from '../problem/scorer'
import type { Roster } from '../problem/values'
import { planOf, problemOfPart } from '../rules/plan'
import { reportOn } from '../rules/report'
import { Compilers } from '../solver/compile/nurse-model'
import { UNFILLED, costOf } from '../solver/cost'
import { Search } from '../solver/search/search'
import { pause } from './pause'
import type { Improvement, Outcome, Revision, SolveOptions, Solver } from './protocol'

/** Fractional weights leave dust in a cost. */
const NO_COST = 1e-6
const SLICE_MS = 20
/** Between two rosters sent; longer for a ward so large that scoring it would take a tenth of the time. */
const SEND_EVERY_MS = 250
/** Enough for the JavaScript engine to have compiled the search's hot loops. */
const WARM_UP_MOVES = 200_000

export function createSolver(): Solver {
  const compilers = new Compilers()
  let running: Solve | undefined
  let calls = 0
  return {
    async prepare(ward) {
      const call = ++calls
      const { problem, roster } = planOf(ward)
      const search = new Search(0, compilers)
      search.start(problem, roster)
      while (call === calls && search.moves < WARM_UP_MOVES && search.bestCost >= NO_COST && !search.settled) {
        search.step()
        await pause()
      }
    },
    async solve(from, options, onImprovement) {
      calls++
      running?.stop()
      running = new Solve(new Search(options.seed, compilers), from, options, onImprovement)
      return running.run()
    },
    update: (to) => running?.update(to),
    stop: () => running?.stop(),
  }
}

class Solve {
  private readonly began = performance.now()
  private edit: Revision | undefined
  private stopped = false
  /** The score of the roster that she has, and the last roster judged against it. */
  private shown: Score
  private judged: Roster | undefined
  private foundAt = 0
  private sendAt = 0

  constructor(
    private readonly search: Search,
    private current: Revision,
    private readonly options: SolveOptions,
    private readonly onImprovement: (found: Improvement) => void | Promise<void>,
  ) {
    this.shown = this.takeIn(current)
  }

  update(to: Revision): void {
    this.edit = to
  }

  stop(): void {
    this.stopped = true
  }

  async run(): Promise<Outcome> {
    for (;;) {
      if (this.edit) this.shown = this.takeIn(this.edit)
      if (!this.stopped) this.slice()
      if (this.ending() || this.hasNews() || performance.now() >= this.sendAt) await this.send()
      const reason = this.ending()
      if (reason && this.judged === this.search.best && (this.stopped || !this.edit)) {
        const bound = reason === 'proven' ? this.shown.penalty : null
        return { reason, revision: this.current.revision, bound, seconds: this.seconds(), moves: this.search.moves }
      }
      await pause()
    }
  }

  private takeIn(revision: Revision): Score {
    const plan = planOf(revision.ward)
    const { roster } = plan
    const problem = this.options.only ? problemOfPart(plan, this.options.only) : plan.problem
    this.current = revision
    this.edit = this.judged = undefined
    this.search.start(problem, roster)
    return scoreRoster(problem, roster)
  }

  private slice(): void {
    const { search } = this
    for (const end = performance.now() + SLICE_MS; performance.now() < end && search.bestCost >= NO_COST;) {
      const before = search.bestCost
      search.step()
      if (search.bestCost < before) this.foundAt = this.seconds()
    }
  }

  /** The first roster that keeps every must is not kept waiting, and neither is a perfect one. */
  private hasNews(): boolean {
    const { bestCost } = this.search
    return bestCost < NO_COST || (bestCost < UNFILLED && costOf(this.shown) >= UNFILLED)
  }

  private ending(): Outcome['reason'] | undefined {
    const { broken, unfilled, penalty } = this.shown
    if (broken + unfilled + penalty === 0) return 'proven'
    if (this.stopped) return 'stopped'
    if (this.options.seconds === undefined) return this.search.settled ? 'settled' : undefined
    return this.seconds() >= this.options.seconds ? 'time' : undefined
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
    await this.onImprovement({ revision, roster, report, seconds: this.foundAt })
    this.sendAt = began + Math.max(SEND_EVERY_MS, 10 * (performance.now() - began))
  }

  private seconds(): number {
    return (performance.now() - this.began) / 1000
  }
}
