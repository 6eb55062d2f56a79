// How the planner left the roster screen. It outlasts the screen, but not the turn to another period or ward.
import type { SortingState } from '@tanstack/react-table'
import { create } from 'zustand'
import { useDocument, type DocumentState } from '../../editor/document'
import type { Ward } from '../../ward/schema'
import type { Tally } from './grid/tallies'

export interface PeriodView {
  /** With the figures of the moment at which the rows were sorted. */
  readonly sort?: { readonly sorting: SortingState; readonly tallies: readonly Tally[] }
  readonly showRules?: boolean
  readonly showAllCover?: boolean
  readonly earlierDays?: number
  readonly isPanelOpen?: boolean
  /** The selection is one of this period. */
  readonly hasCursor?: boolean
  /** The cells as the solver last had them, or else as they were first shown. */
  readonly solvedCells?: Ward['cells']
}

const useLastView = create<{ readonly of?: string; readonly view: PeriodView }>(() => ({ view: {} }))

export function periodKey({ key, ward: { period } }: DocumentState): string {
  return `${key} ${period.start} ${period.end}`
}

export function usePeriodView<Name extends keyof PeriodView>(name: Name): PeriodView[Name] | undefined {
  const open = useDocument(periodKey)
  return useLastView(({ of, view }) => (of === open ? view[name] : undefined))
}

export function periodView(): PeriodView {
  const { of, view } = useLastView.getState()
  return of === periodKey(useDocument.getState()) ? view : {}
}

export function changePeriodView(change: PeriodView): void {
  useLastView.setState({ of: periodKey(useDocument.getState()), view: { ...periodView(), ...change } })
}
