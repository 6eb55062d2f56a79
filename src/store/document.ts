// The open ward, its history and its report. Every change to the ward passes through here.
import { freeze } from 'immer'
import { create } from 'zustand'
import { reportOn, type Report } from '../rules/report'
import { writeRoster } from '../ward/cells'
import { emptyWard } from '../ward/empty-ward'
import type { Ward } from '../ward/schema'
import type { Improvement } from '../workers/protocol'
import { historyOf, record, stepBack, stepForward, type History, type Recipe } from './history'

export interface DocumentState extends History {
  /** Where the ward is stored; null until the first one is open. */
  readonly key: string | null
  /** Rises with each change that the solver did not make, the opening of another ward included. */
  readonly revision: number
  readonly report: Report
}

export const SOLVING = 'solving'

/** A ward that takes longer than this to score shows her edit first, and the edit's effects a moment later. */
const QUICK_SCORING_MS = 20
const TIME_TO_PAINT_MS = 40

const NO_WARD = emptyWard('', { start: '2000-01-01', end: '2000-01-01' })

export const useDocument = create<DocumentState>(() => ({
  ...historyOf(NO_WARD),
  key: null,
  revision: 0,
  report: reportOn(NO_WARD),
}))

let scoringMs = 0

export function openDocument(key: string, ward: Ward): void {
  const revision = useDocument.getState().revision + 1
  useDocument.setState({ ...historyOf(freeze(ward, true)), key, revision, report: score(ward) })
}

/** One step of undo, unless it bears the token of the step before, which it then replaces. */
export function edit(label: string, recipe: Recipe, token?: symbol): void {
  moveTo(record(useDocument.getState(), label, recipe, token))
}

export function undo(): void {
  moveTo(stepBack(useDocument.getState()))
}

export function redo(): void {
  moveTo(stepForward(useDocument.getState()))
}

/** Says whether it was taken: a roster for an older revision never is. */
export function takeImprovement({ revision, roster, report }: Improvement, stretch: symbol): boolean {
  const state = useDocument.getState()
  if (revision !== state.revision) return false
  useDocument.setState({ ...record(state, SOLVING, (draft) => writeRoster(draft, roster), stretch), report })
  return true
}

function moveTo(history: History): void {
  const before = useDocument.getState()
  if (history === before) return
  const { ward } = history
  const isQuick = scoringMs < QUICK_SCORING_MS
  useDocument.setState({ ...history, revision: before.revision + 1, report: isQuick ? score(ward) : before.report })
  if (isQuick) return
  setTimeout(() => {
    if (useDocument.getState().ward === ward) useDocument.setState({ report: score(ward) })
  }, TIME_TO_PAINT_MS)
}

function score(ward: Ward): Report {
  const start = performance.now()
  const report = reportOn(ward)
  scoringMs = performance.now() - start
  return report
}
