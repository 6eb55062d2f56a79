// Deleting a rule or a cover line, which in a ward with a past ends it.
import { changeDate } from '../../editor/change-date'
import type { Editor } from '../../editor/editor'
import type { Text } from '../../messages/message'
import { addDays } from '../../ward/calendar'
import { historyWith, type Versioned } from '../../ward/histories'
import { ending, removingVersion, startOfChange, type HistoryEdit } from '../../ward/history-edits'
import { dayText } from './version-words'

/** With its last day, unless nothing is left of it. To correct the past takes away only this version. */
export function deletionOf(
  editor: Editor,
  items: readonly Versioned[],
  version: Versioned,
): { readonly edit: HistoryEdit; readonly lastDay?: Text } {
  const { period } = editor.document.ward
  const from = startOfChange(version, editor.extension(changeDate).state.from, period)
  if (!from) return { edit: removingVersion(version.id) }
  const last = ending(from)(historyWith(items, version.id)).at(-1)
  return { edit: ending(from), lastDay: last && dayText(last.until ?? addDays(from, -1), period) }
}
