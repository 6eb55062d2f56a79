// The open ward, its history and its report. Every change to the ward passes through here.
import { freeze } from 'immer'
import { create } from 'zustand'
import { PlanCache } from '../planning/plan-cache'
import { reportOn, type Report } from '../planning/report'
import type { Improvement } from '../solving/protocol'
import { editFault } from '../validation/edit-fault'
import { isLarge } from '../ward/cells'
import { emptyWard } from '../ward/empty-ward'
import type { Ward } from '../ward/schema'
import { historyOf, record, stepBack, stepForward, type History, type Recipe, type Step } from './history'
import { dismissNews, dismissNotice, useNotice, warn } from './notices'
import { rosterRecipe } from './roster-recipe'

export interface DocumentState extends History {
  /** Where the ward is stored; null while none is open. */
  readonly key: string | null
  /** Rises with each change that the solver did not make, the opening of another ward included. */
  readonly revision: number
  readonly report: Report
  /** The ward that the report is about. */
  readonly scoredWard: Ward
  /** False for the moment in which the report is still that of the ward before her edit. */
  readonly isScored: boolean
  /** Scoring this ward ran into a fault of ours. The report is blank, and the ward can still be changed and saved. */
  readonly isUnscorable: boolean
  /** Another tab edits this ward, so nothing here may change it. */
  readonly isFollowing: boolean
}

export const SOLVING = 'solving'

/** A ward that takes longer than this to score shows her edit first, and the edit's effects a moment later. */
const QUICK_SCORING_MS = 6
const TIME_TO_PAINT_MS = 40
const SLICE_MS = 12

const NO_WARD = emptyWard('', { start: '2000-01-01', end: '2000-01-01' })
const NO_REPORT = reportOn(NO_WARD)

type Scoring = Pick<DocumentState, 'report' | 'scoredWard' | 'isScored' | 'isUnscorable'>

export const useDocument = create<DocumentState>(() => ({
  ...historyOf(NO_WARD),
  key: null,
  revision: 0,
  ...scoredAs(NO_WARD, NO_REPORT),
  isFollowing: false,
}))

const plans = new PlanCache()
let scoringMs = 0

export function openDocument(key: string, ward: Ward): void {
  const before = useDocument.getState()
  const [revision, isFollowing] = [before.revision + 1, before.isFollowing && key === before.key]
  if (key !== before.key) dismissNews()
  // The readers have frozen the cells, and a row that is frozen is not walked.
  for (const row of Object.values(ward.cells)) Object.freeze(row)
  useDocument.setState({ ...historyOf(freeze(ward, true)), key, revision, isFollowing, ...scored(ward) })
}

export function closeDocument(): void {
  if (useNotice.getState().notice?.action) dismissNotice()
  const revision = useDocument.getState().revision + 1
  useDocument.setState({ ...historyOf(NO_WARD), key: null, revision, isFollowing: false, ...scored(NO_WARD) })
}

/**
 * One step of undo, unless it bears the token of the step before, which it then replaces. It says whether the ward
 * changed, and a caller reports its change only then.
 */
export function edit(label: string, recipe: Recipe, token?: symbol): boolean {
  const before = useDocument.getState()
  const history = record(before, label, recipe, token)
  const fault = editFault(before.ward, history.ward)
  // The refusal comes last, so that it replaces whatever the caller goes on to tell her.
  if (fault) queueMicrotask(() => warn(`That change was not made. ${fault}`))
  if (fault || !moveTo(history)) return false
  dismissNews()
  return true
}

export function undo(): void {
  if (moveTo(stepBack(useDocument.getState()))) dismissNotice()
}

export function redo(): void {
  if (moveTo(stepForward(useDocument.getState()))) dismissNotice()
}

/** One solve, as undo sees it. */
export interface Stretch {
  readonly token: symbol
  /** The steps from before it began. */
  readonly earlier: ReadonlySet<Step>
}

export function beginStretch(): Stretch {
  const { past, future } = useDocument.getState()
  return { token: Symbol('stretch of solving'), earlier: new Set([...past, ...future]) }
}

/**
 * Says whether it was taken: a roster for an older revision never is. Its recipe may have been made beforehand. After
 * an edit during the solve it joins that edit's step, so that Undo takes back the edit and not just the answer to it.
 */
export function takeImprovement({ revision, roster, report }: Improvement, stretch: Stretch, recipe?: Recipe): boolean {
  const state = useDocument.getState()
  if (revision !== state.revision || state.isFollowing) return false
  const joins = (step: Step): boolean => !stretch.earlier.has(step)
  const history = record(state, SOLVING, recipe ?? rosterRecipe(state.ward, roster), stretch.token, joins)
  useDocument.setState({ ...history, ...scoredAs(history.ward, report) })
  return true
}

/** Where she may not, she is told so, after anything that the caller goes on to say. */
export function mayChange(): boolean {
  if (!useDocument.getState().isFollowing) return true
  queueMicrotask(() => warn('Nothing was changed, because this ward is being edited in another tab. Press Edit here.'))
  return false
}

function moveTo(history: History): boolean {
  const before = useDocument.getState()
  if (history === before || !mayChange()) return false
  const { ward } = history
  // The old report can stand in for a moment only while it has the same rows and columns.
  const hasSameShape = (['nurses', 'shifts', 'cover', 'period'] as const).every(
    (part) => ward[part] === before.ward[part],
  )
  const atOnce = (scoringMs < QUICK_SCORING_MS && !isLarge(ward)) || !hasSameShape || before.isUnscorable
  useDocument.setState({ ...history, revision: before.revision + 1, ...(atOnce ? scored(ward) : { isScored: false }) })
  if (!atOnce) setTimeout(() => scoreInSlices(ward, plans.reportInSteps(ward), 0), TIME_TO_PAINT_MS)
  return true
}

/** Her keys get in between the slices, and a newer ward ends them. */
function scoreInSlices(ward: Ward, steps: Generator<void, Report>, spentMs: number): void {
  if (useDocument.getState().ward !== ward) return
  const start = performance.now()
  let step: IteratorResult<void, Report>
  try {
    do step = steps.next()
    while (!step.done && performance.now() - start < SLICE_MS)
  } catch (error) {
    return useDocument.setState(unscorable(ward, error))
  }
  const totalMs = spentMs + performance.now() - start
  const report = step.done ? step.value : undefined
  // Drawing the report is a task of its own.
  setTimeout(() => (report ? takeReport(ward, report, totalMs) : scoreInSlices(ward, steps, totalMs)))
}

function takeReport(ward: Ward, report: Report, spentMs: number): void {
  scoringMs = spentMs
  if (useDocument.getState().ward === ward) useDocument.setState(scoredAs(ward, report))
}

function scored(ward: Ward): Scoring {
  try {
    const start = performance.now()
    const report = plans.reportOn(ward)
    scoringMs = performance.now() - start
    return scoredAs(ward, report)
  } catch (error) {
    return unscorable(ward, error)
  }
}

function scoredAs(ward: Ward, report: Report): Scoring {
  return { report, scoredWard: ward, isScored: true, isUnscorable: false }
}

function unscorable(ward: Ward, error: unknown): Scoring {
  console.error(error)
  return { report: NO_REPORT, scoredWard: ward, isScored: false, isUnscorable: true }
}
