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

interface Step {
  /** Finishes "Undo …": "the drag". */
  readonly label: string
  readonly patches: Patches
  readonly inverse: Patches
}

export interface History {
  readonly ward: Ward
  readonly past: readonly Step[]
  readonly future: readonly Step[]
  /** The last step while it can still be replaced: who made it, and the ward and the redo steps before it. */
  readonly open?: { readonly token: symbol; readonly base: Ward; readonly future: readonly Step[] }
}

const MOST_STEPS = 500

export function historyOf(ward: Ward): History {
  return { ward, past: [], future: [], open: undefined }
}

/**
 * A change with the same token as the one before replaces it, so a stretch of solving is one step of bounded size.
 * A change that changes nothing is no step.
 */
export function record(history: History, label: string, recipe: Recipe, token?: symbol): History {
  const replaced = history.open?.token === token ? history.open : undefined
  const base = replaced?.base ?? history.ward
  const past = replaced ? history.past.slice(0, -1) : history.past
  const [ward, patches, inverse] = produceWithPatches(base, recipe)
  if (patches.length === 0) return replaced ? { ...historyOf(base), past, future: replaced.future } : history
  const step = {
    label,
    patches: narrowed(patches, base, ward, recipe.dates),
    inverse: narrowed(inverse, ward, base, recipe.dates),
  }
  return {
    ward,
    past: [...past, step].slice(-MOST_STEPS),
    future: [],
    open: token && { token, base, future: (replaced ?? history).future },
  }
}

export function stepBack(history: History): History {
  const { ward, past, future } = history
  const step = past.at(-1)
  if (!step) return history
  return { ...historyOf(patched(ward, step.inverse)), past: past.slice(0, -1), future: [...future, step] }
}

export function stepForward(history: History): History {
  const { ward, past, future } = history
  const step = future.at(-1)
  if (!step) return history
  return { ...historyOf(patched(ward, step.patches)), past: [...past, step], future: future.slice(0, -1) }
}
