import type { Editor } from '../../editor/editor'
import { Store } from '../../editor/store'
import type { ChangeList } from '../../formats/exports/change-list'
import type { ExportOptions } from '../../formats/exports/exported-roster'

export type PrintJob = RosterJob | { readonly pages: 'changes'; readonly list: ChangeList }

interface RosterJob extends ExportOptions {
  readonly pages: 'wall' | 'slips'
  /** The id of the one nurse whose slip is wanted. */
  readonly nurse?: string
}

/** What the next print holds. Without a job it is the wall roster, with nothing private on it. */
export const printJob = (): Store<{ readonly job?: PrintJob }> => new Store({})

export function print(editor: Editor, job: PrintJob): void {
  editor.extension(printJob).setState({ job })
  editor.page.print()
}
