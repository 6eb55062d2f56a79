// Undo and redo, as patches between one ward and the next.
import { produceWithPatches } from 'immer'
import type { IsoDate } from '../ward/calendar'
import type { Ward } from '../ward/schema'
import { narrowed, patched, type Patches } from './patches'

export interface Recipe {
  (draft: Ward): void
  /** Where it replaces nurses' rows, they differ on no other dates. That spares comparing all their years. */
  readonly dates?: readonly IsoDate[]
}

export interface Step {
  /** Finishes "Undo …": "the drag". */
  readonly label: string
  /** Each in the order in which it is applied. */
  readonly patches: readonly Patches[]
  readonly inverse: readonly Patches[]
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
  label: string,
  recipe: Recipe,
  token?: symbol,
  joins?: (step: Step) => boolean,
): History {
  const replaced = history.open?.token === token ? history.open?.before : undefined
  const { ward: base, past, future } = replaced ?? history
  const [ward, forward, backward] = produceWithPatches(base, recipe)
  if (forward.length === 0) return replaced ?? history
  const [patches, inverse] = [narrowed(forward, base, ward, recipe.dates), narrowed(backward, ward, base, recipe.dates)]
  const last = past.at(-1)
  const steps =
    last && joins?.(last)
      ? past.with(-1, { label: last.label, patches: [...last.patches, patches], inverse: [inverse, ...last.inverse] })
      : [...past, { label, patches: [patches], inverse: [inverse] }]
  return {
    ward,
    past: steps.slice(-MOST_STEPS),
    future: [],
    open: token && { token, before: { ward: base, past, future, open: undefined } },
  }
}

export function stepBack(history: History): History {
  const { ward, past, future } = history
  const step = past.at(-1)
  if (!step) return history
  return { ...historyOf(step.inverse.reduce(patched, ward)), past: past.slice(0, -1), future: [...future, step] }
}

export function stepForward(history: History): History {
  const { ward, past, future } = history
  const step = future.at(-1)
  if (!step) return history
  return { ...historyOf(step.patches.reduce(patched, ward)), past: [...past, step], future: future.slice(0, -1) }
}
