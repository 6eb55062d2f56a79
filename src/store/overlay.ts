// What an answer draws over the grid: the cells that it would change, and the cells and cover that it is about.
import { useLayoutEffect } from 'react'
import { create } from 'zustand'
import type { IsoDate } from '../ward/calendar'
import type { CellRef } from '../ward/cells'

export interface Overlay {
  /** `to` is a shift's code, or '' for a day off. */
  readonly changes?: readonly (CellRef & { readonly to: string })[]
  readonly cells?: readonly CellRef[]
  readonly cover?: readonly { readonly line: string; readonly date: IsoDate }[]
}

export const useOverlay = create<{ readonly overlay?: Overlay }>(() => ({}))

/** Draws it for as long as the caller is mounted and passes it. It is compared by identity; the latest one wins. */
export function useOverlaid(overlay: Overlay | undefined): void {
  useLayoutEffect(() => {
    if (!overlay) return undefined
    useOverlay.setState({ overlay })
    return () => {
      if (useOverlay.getState().overlay === overlay) useOverlay.setState({ overlay: undefined })
    }
  }, [overlay])
}
