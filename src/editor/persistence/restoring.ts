// Putting another version in the open ward's place, and looking at a snapshot.
import { newId } from '../../storage/records'
import { takeSnapshot } from '../../storage/snapshots'
import { momentWords } from '../../ward/date-words'
import type { Ward } from '../../ward/schema'
import { edit, mayChange, useDocument } from '../document'
import { tell } from '../notices'
import { turnToScreen } from '../screen'
import { stopSolving } from '../solving'
import { openNewWard } from '../wards'
import { saveNow, storedAs } from './saving'

export async function restoreSnapshot(earlier: Ward, savedAt: number): Promise<void> {
  const { key } = useDocument.getState()
  if (key !== null && (await replaceWard(key, earlier, 'restoring the snapshot')))
    tell(`The ward is as it was on ${momentWords(savedAt)}. You can undo this.`)
}

/** Says whether it was done. What it replaces becomes a snapshot first, since a reload ends Undo. */
export async function replaceWard(key: string, other: Ward, label: string): Promise<boolean> {
  if (useDocument.getState().key !== key || !mayChange()) return false
  stopSolving()
  await saveNow()
  const stored = storedAs(key)
  if (stored?.ward) await takeSnapshot(key, stored.ward, stored.savedAt).catch(() => undefined)
  if (useDocument.getState().key !== key) return false
  turnToScreen('roster')
  // Exported calendars know the ward by its id, so that stays.
  const { id: _, ...contents } = other
  return edit(label, (draft) => {
    for (const field of Object.keys(draft))
      if (field !== 'id' && !(field in contents)) Reflect.deleteProperty(draft, field)
    Object.assign(draft, contents)
  })
}

export function openSnapshotAsCopy(earlier: Ward, savedAt: number): void {
  openNewWard({ ...earlier, id: newId(), name: `${earlier.name} (${momentWords(savedAt)})` })
}
