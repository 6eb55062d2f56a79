// Runs the search in slices in the thread that calls it, so that edits get in between them.
import { compareScores, type Score } from '../problem/score'
import { scoreRoster } from '../problem/scorer'
import type { Roster } from '../problem/values'
import { planOf } from '../rules/plan'
import { reportOn } from '../rules/report'
import { Search } from '../solver/search/search'
import { pause } from './pause'
import type { Improvement, Outcome, Revision, SolveOptions, Solver } from './protocol'

const SLICE_MS = 20
/** Between two rosters sent; longer for a ward so large that scoring it would take a tenth of the time. */
const SEND_EVERY_MS = 250

export function createSolver(): Solver {
  let running: Solve | undefined
  return {
    async solve(from, options, onImprovement) {
      running?.stop()
      running = new Solve(from, options, onImprovement)
      return running.run()
    },
    update: (to) => running?.update(to),
    stop: () => running?.stop(),
  }
}

class Solve {
  private readonly began = performance.now()
  private readonly search: Search
  private edit: Revision | undefined
  private stopped = false
  /** The score of the roster that she has, and the last roster judged against it. */
  private shown: Score
  private judged: Roster | undefined
  private foundAt = 0
  private sendAt = 0

  constructor(
    private current: Revision,
    private readonly options: SolveOptions,
    private readonly onImprovement: (found: Improvement) => void | Promise<void>,
  ) {
    this.search = new Search(options.seed)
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
      if (this.ending() || this.search.bestCost === 0 || performance.now() >= this.sendAt) await this.send()
      const reason = this.ending()
      if (reason && this.judged === this.search.best && (this.stopped || !this.edit)) {
        const bound = reason === 'proven' ? this.shown.penalty : null
        return { reason, revision: this.current.revision, bound, seconds: this.seconds(), moves: this.search.moves }
      }
      await pause()
    }
  }

  private takeIn(revision: Revision): Score {
    const { problem, roster } = planOf(revision.ward)
    this.current = revision
    this.edit = this.judged = undefined
    this.search.start(problem, roster)
    return scoreRoster(problem, roster)
  }

  private slice(): void {
    const { search } = this
    for (const end = performance.now() + SLICE_MS; performance.now() < end && search.bestCost > 0;) {
      const before = search.bestCost
      search.step()
      if (search.bestCost < before) this.foundAt = this.seconds()
    }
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
