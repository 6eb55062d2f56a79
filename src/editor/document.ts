// The open ward, its history and its report. Every change to the ward passes through here.
import { msg } from '@lingui/core/macro'
import { freeze } from 'immer'
import type { Text } from '../messages/message'
import type { PlanCache } from '../planning/plan-cache'
import type { Report } from '../planning/report'
import { runFor } from '../slicing/slices'
import type { Improvement } from '../solving/protocol'
import { editFault } from '../validation/edit-fault'
import type { IsoDate } from '../ward/calendar'
import { isLarge } from '../ward/cells'
import { todayIn } from '../ward/clock'
import { emptyWard } from '../ward/empty-ward'
import { publishedPolicyOf } from '../ward/published'
import type { Ward } from '../ward/schema'
import type { Environment } from './environment'
import { amended, historyOf, record, stepBack, stepForward, type History, type Recipe, type Step } from './history'
import { lostDetailsText } from './lost-details'
import type { Notices } from './notices'
import { rosterRecipe } from './roster-recipe'
import { Store } from './store'

interface Scoring {
  readonly report: Report
  /** The ward that the report is about. */
  readonly scoredWard: Ward
  /** False for the moment in which the report is still that of the ward before an edit. */
  readonly isScored: boolean
  /** Scoring this ward ran into a fault of ours. The report is blank, and the ward can still be changed and saved. */
  readonly isUnscorable: boolean
}

export interface DocumentState extends History, Scoring {
  /** Where the ward is stored; null while none is open. */
  readonly key: string | null
  /** Rises with each change that the solver did not make, the opening of another ward included. */
  readonly revision: number
  /** Another tab edits this ward, so nothing here may change it. */
  readonly isFollowing: boolean
}

/** One solve, as undo sees it. */
export interface SolveSteps {
  readonly token: symbol
  /** The steps from before it began. */
  readonly earlier: ReadonlySet<Step>
}

type Parts = Pick<Environment, 'clock'> & { readonly notices: Notices; readonly plans: PlanCache }

/** The label of the solver's steps of undo. */
export const SOLVING = msg`solving`

/** A ward that takes longer than this to score shows an edit first, and the edit's effects a moment later. */
const QUICK_SCORING_MS = 6
const TIME_TO_PAINT_MS = 40
const SLICE_MS = 12

export class OpenDocument extends Store<DocumentState> {
  private scoringMs = 0

  constructor(private readonly parts: Parts) {
    const none = emptyWard('', { start: '2000-01-01', end: '2000-01-01' })
    super({
      ...historyOf(none),
      key: null,
      revision: 0,
      isFollowing: false,
      ...scoredAs(none, parts.plans.reportOn(none)),
    })
  }

  get ward(): Ward {
    return this.state.ward
  }

  /** In the ward's time zone. */
  get today(): IsoDate {
    return todayIn(this.ward.timeZone, this.parts.clock.now())
  }

  /** Today, in a published period that has begun. Only a hand edit changes the days before it. */
  get firstOpenDay(): IsoDate | undefined {
    return publishedPolicyOf(this.ward, { today: this.today })?.from
  }

  open(key: string, ward: Ward): void {
    const before = this.state
    const [revision, isFollowing] = [before.revision + 1, before.isFollowing && key === before.key]
    if (key !== before.key) this.parts.notices.dismissNews()
    // The readers have frozen the cells, and a row that is frozen is not walked.
    for (const row of Object.values(ward.cells)) Object.freeze(row)
    this.setState({ ...historyOf(freeze(ward, true)), key, revision, isFollowing, ...this.score(ward) })
  }

  close(): void {
    this.parts.notices.dismissNews()
    this.setState({ ...this.getInitialState(), revision: this.state.revision + 1 })
  }

  /**
   * One step of undo, unless it bears the token of the step before, which it then replaces. `label` finishes "Undo …".
   * It says whether the ward changed, and a caller reports its change only then.
   */
  edit(label: Text, recipe: Recipe, token?: symbol): boolean {
    const history = record(this.state, label, recipe, token)
    // A change that only takes back the one that it replaces is no step.
    const past = this.state.open?.before.past
    const fault = editFault(this.ward, history.ward)
    if (fault) this.refuse(msg`That change was not made. ${fault}`)
    if (fault || !this.moveTo(history)) return false
    this.parts.notices.dismissNews()
    const lost = history.past !== past && lostDetailsText(history.past.at(-1)?.diffs.at(-1) ?? [])
    // It comes last, so that it joins whatever the caller goes on to say.
    if (lost) queueMicrotask(() => this.parts.notices.add(lost, { label: msg`Take it back`, run: () => this.undo() }))
    return true
  }

  /** For a change that the planner did not ask for. */
  amend(recipe: Recipe): void {
    const history = amended(this.state, recipe)
    if (!this.state.isFollowing && !editFault(this.ward, history.ward)) this.moveTo(history)
  }

  undo(): void {
    if (this.moveTo(stepBack(this.state))) this.parts.notices.dismiss()
  }

  redo(): void {
    if (this.moveTo(stepForward(this.state))) this.parts.notices.dismiss()
  }

  beginSolve(): SolveSteps {
    return { token: Symbol('solve'), earlier: new Set([...this.state.past, ...this.state.future]) }
  }

  /**
   * Says whether it was taken: a roster for an older revision never is. Its recipe may have been made beforehand. After
   * an edit during the solve it joins that edit's step, so that Undo takes back the edit and not just the answer to it.
   */
  takeImprovement({ revision, roster, report }: Improvement, { token, earlier }: SolveSteps, recipe?: Recipe): boolean {
    if (revision !== this.state.revision || this.state.isFollowing) return false
    const joins = (step: Step): boolean => !earlier.has(step)
    const history = record(this.state, SOLVING, recipe ?? rosterRecipe(this.ward, roster), token, joins)
    this.setState({ ...history, ...scoredAs(history.ward, report) })
    return true
  }

  /** Where it may not, the planner is told so. */
  mayChange(): boolean {
    if (!this.state.isFollowing) return true
    this.refuse(msg`Nothing was changed, because this ward is being edited in another tab. Press Edit here.`)
    return false
  }

  /** The refusal comes last, so that it replaces whatever the caller goes on to say. */
  private refuse(reason: Text): void {
    queueMicrotask(() => this.parts.notices.warn(reason))
  }

  private moveTo(history: History): boolean {
    const [before, { ward }] = [this.state, history]
    if (history === before || !this.mayChange()) return false
    // The old report can stand in for a moment only while it has the same rows and columns.
    const isSameGrid = (['nurses', 'shifts', 'cover', 'period'] as const).every((key) => ward[key] === before.ward[key])
    const atOnce = (this.scoringMs < QUICK_SCORING_MS && !isLarge(ward)) || !isSameGrid || before.isUnscorable
    this.setState({ ...history, revision: before.revision + 1, ...(atOnce ? this.score(ward) : { isScored: false }) })
    if (!atOnce) setTimeout(() => this.scoreInSlices(ward, this.parts.plans.reportInSteps(ward), 0), TIME_TO_PAINT_MS)
    return true
  }

  /** Keys get in between the slices, and a newer ward ends them. */
  private scoreInSlices(ward: Ward, steps: Generator<void, Report>, spentMs: number): void {
    if (this.ward !== ward) return
    const { elapsed } = this.parts.clock
    const start = elapsed()
    try {
      const step = runFor(steps, SLICE_MS, elapsed)
      const [report, totalMs] = [step.done ? step.value : undefined, spentMs + elapsed() - start]
      if (report) this.scoringMs = totalMs
      // Drawing the report is a task of its own.
      setTimeout(() => {
        if (!report) this.scoreInSlices(ward, steps, totalMs)
        else if (this.ward === ward) this.setState(scoredAs(ward, report))
      })
    } catch (error) {
      this.setState(this.unscorable(ward, error))
    }
  }

  private score(ward: Ward): Scoring {
    try {
      const start = this.parts.clock.elapsed()
      const report = this.parts.plans.reportOn(ward)
      this.scoringMs = this.parts.clock.elapsed() - start
      return scoredAs(ward, report)
    } catch (error) {
      return this.unscorable(ward, error)
    }
  }

  private unscorable(ward: Ward, error: unknown): Scoring {
    console.error(error)
    return { report: this.getInitialState().report, scoredWard: ward, isScored: false, isUnscorable: true }
  }
}

function scoredAs(ward: Ward, report: Report): Scoring {
  return { report, scoredWard: ward, isScored: true, isUnscorable: false }
}
