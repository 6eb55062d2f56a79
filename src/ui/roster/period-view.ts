// How the planner left the roster screen. It outlasts the screen, but not the turn to another period or ward,
// except for whether the hours account is shown.
import { useStore } from 'zustand'
import type { DocumentState } from '../../editor/document'
import type { Editor } from '../../editor/editor'
import { Store } from '../../editor/store'
import type { Ward } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import type { RowOptions } from './grid/table-columns'

export interface PeriodView {
  readonly rows?: RowOptions
  readonly showRules?: boolean
  readonly showHours?: boolean
  readonly showAllCover?: boolean
  readonly earlierDays?: number
  readonly isPanelOpen?: boolean
  /** The selection is one of this period. */
  readonly hasCursor?: boolean
  /** The cells as the solver last had them, or else as they were first shown. */
  readonly solvedCells?: Ward['cells']
}

const lastView = (): Store<{ readonly of?: string; readonly view: PeriodView }> => new Store({ view: {} })

export function periodKey({ key, ward: { period } }: DocumentState): string {
  return `${key} ${period.start} ${period.end}`
}

export function usePeriodView<Name extends keyof PeriodView>(name: Name): PeriodView[Name] | undefined {
  const open = useDocument(periodKey)
  return useStore(useEditor().extension(lastView), ({ of, view }) => (of === open ? view : lasting(view))[name])
}

export function periodView(editor: Editor): PeriodView {
  const { of, view } = editor.extension(lastView).getState()
  return of === periodKey(editor.document.state) ? view : lasting(view)
}

function lasting({ showHours }: PeriodView): PeriodView {
  return { showHours }
}

export function changePeriodView(editor: Editor, change: PeriodView): void {
  editor
    .extension(lastView)
    .setState({ of: periodKey(editor.document.state), view: { ...periodView(editor), ...change } })
}
