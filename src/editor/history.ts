// Undo and redo, as diffs between one ward and the next.
import { produce } from 'immer'
import type { Text } from '../messages/message'
import type { IsoDate } from '../ward/calendar'
import { applyDiff, diffWards, invertDiff, type WardDiff } from '../ward/diff'
import type { Ward } from '../ward/schema'
import { touchedDates } from './touched-dates'

export interface Recipe {
  (draft: Ward): void
  /** Where it replaces nurses' rows, they differ on no other dates. That spares comparing all their years. */
  readonly dates?: readonly IsoDate[]
}

export interface Step {
  /** Finishes "Undo …": "the drag". */
  readonly label: Text
  /** In the order in which they were made. */
  readonly diffs: readonly WardDiff[]
}

export interface History {
  readonly ward: Ward
  readonly past: readonly Step[]
  readonly future: readonly Step[]
  /** The last change while it can still be replaced: who made it, and the history before it. */
  readonly open?: { readonly token: symbol; readonly before: History }
}

const MOST_STEPS = 500

export function historyOf(ward: Ward): History {
  return { ward, past: [], future: [], open: undefined }
}

/**
 * A change with the same token as the one before replaces it, so a stretch of solving is one step of bounded size.
 * A change that changes nothing is no step, and one that `joins` the last step is undone with it.
 */
export function record(
  history: History,
  label: Text,
  recipe: Recipe,
  token?: symbol,
  joins?: (step: Step) => boolean,
): History {
  const replaced = history.open?.token === token ? history.open?.before : undefined
  const { ward: base, past, future } = replaced ?? history
  let touched: ReadonlyMap<string, Iterable<IsoDate>>
  const ward = produce(base, (draft) => void (touched = touchedDates(draft, recipe)))
  if (ward === base) return replaced ?? history
  const diff = diffWards(base, ward, (nurse) => touched.get(nurse) ?? recipe.dates)
  const last = past.at(-1)
  const steps =
    last && joins?.(last)
      ? past.with(-1, { label: last.label, diffs: [...last.diffs, diff] })
      : [...past, { label, diffs: [diff] }]
  return {
    ward,
    past: steps.slice(-MOST_STEPS),
    future: [],
    open: token && { token, before: { ward: base, past, future, open: undefined } },
  }
}

/** A change that follows from the last step, and is undone with it. It is no step of its own, and leaves Redo as it is. */
export function amended(history: History, recipe: Recipe): History {
  const { ward, past } = record(history, '', recipe, undefined, () => true)
  if (ward === history.ward) return history
  return { ward, past: history.past.length > 0 ? past : [], future: history.future, open: undefined }
}

export function stepBack(history: History): History {
  const { ward, past, future } = history
  const step = past.at(-1)
  if (!step) return history
  const before = step.diffs.map(invertDiff).reduceRight(applyDiff, ward)
  return { ...historyOf(before), past: past.slice(0, -1), future: [...future, step] }
}

export function stepForward(history: History): History {
  const { ward, past, future } = history
  const step = future.at(-1)
  if (!step) return history
  return { ...historyOf(step.diffs.reduce(applyDiff, ward)), past: [...past, step], future: future.slice(0, -1) }
}

export function changesOnlyCells({ diffs }: Step): boolean {
  const changes = diffs.flat()
  return changes.length > 0 && changes.every(({ path }) => path[0] === 'cells')
}
