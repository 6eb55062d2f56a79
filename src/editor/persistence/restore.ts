// Putting another version in the open ward's place, and looking at a snapshot.
import { msg, t } from '@lingui/core/macro'
import { momentText, type Text } from '../../messages/message'
import { newId } from '../../storage/database'
import { takeSnapshot } from '../../storage/snapshots'
import type { Ward } from '../../ward/schema'
import type { Editor } from '../editor'
import { openNewWard } from '../wards'

export async function restoreSnapshot(editor: Editor, earlier: Ward, savedAt: number): Promise<void> {
  const { key } = editor.document.state
  if (key === null || !(await replaceWard(editor, key, earlier, msg`restoring the snapshot`))) return
  editor.notices.tell(msg`The ward is as it was on ${{ time: momentText(savedAt) }}. You can undo this.`)
}

/** Says whether it was done. What it replaces becomes a snapshot first, since a reload ends Undo. */
export async function replaceWard(editor: Editor, key: string, other: Ward, label: Text): Promise<boolean> {
  const { document, autosave, storage } = editor
  if (document.state.key !== key || !document.mayChange()) return false
  editor.solver.stop()
  await autosave.saveNow()
  const stored = autosave.storedAs(key)
  if (stored?.ward) await takeSnapshot(storage.database, key, stored.ward, stored.savedAt).catch(() => undefined)
  if (document.state.key !== key) return false
  editor.screens.show('roster')
  // Exported calendars know the ward by its id, so that stays.
  const { id: _, ...contents } = other
  return document.edit(label, (draft) => {
    for (const key of Object.keys(draft)) if (key !== 'id' && !(key in contents)) Reflect.deleteProperty(draft, key)
    Object.assign(draft, contents)
  })
}

export function openSnapshotAsCopy(editor: Editor, earlier: Ward, savedAt: number): void {
  openNewWard(editor, {
    ...earlier,
    id: newId(),
    name: t`${{ name: earlier.name }} (${{ time: momentText(savedAt) }})`,
  })
}
