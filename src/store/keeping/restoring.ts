// Going back to a snapshot, and looking at one.
import { momentWords } from '../../ward/date-words'
import type { Ward } from '../../ward/schema'
import { edit, mayChange, useDocument } from '../document'
import { tell } from '../notices'
import { saveNow, storedAs } from './saving'
import { turnToScreen } from '../screen'
import { stopSolving } from '../solving'
import { newId } from '../storage/records'
import { takeSnapshot } from '../storage/snapshots'
import { openNewWard } from '../wards'

/** What it replaces becomes a snapshot first, since a reload ends Undo. */
export async function restoreSnapshot(earlier: Ward, savedAt: number): Promise<void> {
  const { key } = useDocument.getState()
  if (key === null || !mayChange()) return
  stopSolving()
  await saveNow()
  const stored = storedAs(key)
  if (stored?.ward) await takeSnapshot(key, stored.ward, stored.savedAt).catch(() => undefined)
  if (useDocument.getState().key !== key) return
  edit('restoring the snapshot', (draft) => {
    for (const field of Object.keys(draft)) if (!(field in earlier)) Reflect.deleteProperty(draft, field)
    Object.assign(draft, earlier)
  })
  turnToScreen('roster')
  tell(`The ward is as it was on ${momentWords(savedAt)}. You can undo this.`)
}

export function openSnapshotAsCopy(earlier: Ward, savedAt: number): void {
  openNewWard({ ...earlier, id: newId(), name: `${earlier.name} (${momentWords(savedAt)})` })
}
