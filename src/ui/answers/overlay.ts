// What an answer draws over the grid: the cells that it would change, and the cells and cover that it is about.
import { useLayoutEffect } from 'react'
import { create } from 'zustand'
import type { IsoDate } from '../../ward/calendar'
import type { CellRef } from '../../ward/cells'

export interface Overlay {
  /** `to` is a shift's code, or '' for a day off. */
  readonly changes?: readonly (CellRef & { readonly to: string })[]
  readonly cells?: readonly CellRef[]
  readonly cover?: readonly { readonly line: string; readonly date: IsoDate }[]
}

export const useOverlay = create<{ readonly overlay?: Overlay }>(() => ({}))

/** When the latest goes, the one before it is drawn again. */
const passed: Overlay[] = []

/** Draws it for as long as the caller is mounted and passes it. It is compared by identity; the latest one wins. */
export function useOverlaid(overlay: Overlay | undefined): void {
  useLayoutEffect(() => {
    if (!overlay) return undefined
    passed.push(overlay)
    useOverlay.setState({ overlay })
    return () => {
      passed.splice(passed.lastIndexOf(overlay), 1)
      useOverlay.setState({ overlay: passed.at(-1) })
    }
  }, [overlay])
}
