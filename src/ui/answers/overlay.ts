// What an answer draws over the grid: the cells that it would change, and the cells and cover that it is about.
import { useLayoutEffect } from 'react'
import { useStore } from 'zustand'
import { Store } from '../../editor/store'
import type { IsoDate } from '../../ward/calendar'
import type { CellRef } from '../../ward/cells'
import { useEditor } from '../editor-context'

export interface Overlay {
  /** `to` is a shift's code, or '' for a day off. */
  readonly changes?: readonly (CellRef & { readonly to: string })[]
  readonly cells?: readonly CellRef[]
  readonly cover?: readonly { readonly line: string; readonly date: IsoDate }[]
}

/** The last is drawn. When it goes, the one before it is drawn again. */
const overlays = (): Store<{ readonly stack: readonly Overlay[] }> => new Store({ stack: [] })

export function useOverlay<Selected>(select: (state: { readonly overlay?: Overlay }) => Selected): Selected {
  return useStore(useEditor().extension(overlays), ({ stack }) => select({ overlay: stack.at(-1) }))
}

/** Draws it for as long as the caller is mounted and passes it. It is compared by identity; the latest one wins. */
export function useOverlaid(overlay: Overlay | undefined): void {
  const { setState } = useEditor().extension(overlays)
  useLayoutEffect(() => {
    if (!overlay) return undefined
    setState(({ stack }) => ({ stack: [...stack, overlay] }))
    return () => setState(({ stack }) => ({ stack: stack.toSpliced(stack.lastIndexOf(overlay), 1) }))
  }, [overlay, setState])
}
