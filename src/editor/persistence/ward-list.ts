// What is done to whole wards on the start screen. A deleted ward is only set aside until it is erased.
import { msg, t } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import { newId } from '../../storage/database'
import { loadRecord } from '../../storage/loading'
import { eraseRecord, newKey, writeRecord } from '../../storage/records'
import { changeSummary, type StoredWard } from '../../storage/summaries'
import { LIMITS } from '../../ward/schema'
import type { Editor } from '../editor'
import { Store } from '../store'
import { listWards } from '../wards'

/** Room in a name for what tells it from another. */
const SUFFIX_LENGTH = 40

/** An extension. Its wards are undefined until they have been read. */
export const wardList = (): Store<{ readonly wards?: readonly StoredWard[] }> => new Store({})

export async function refreshWardList(editor: Editor): Promise<void> {
  await editor.autosave.saveNow()
  editor.extension(wardList).setState({ wards: await listWards(editor) })
}

/** The name itself if no ward has it, or else the first of its variants, counted from 1, that none has. */
export async function freeName(
  editor: Editor,
  name: string,
  variant: (stem: string, number: number) => string,
): Promise<string> {
  const taken = new Set((await listWards(editor)).map((ward) => ward.name))
  let free = name
  for (let number = 1; taken.has(free); number++) free = variant(name.slice(0, LIMITS.text - SUFFIX_LENGTH), number)
  return free
}

export async function copyWard(editor: Editor, { key, name, usedAt }: StoredWard): Promise<void> {
  const { database } = editor.storage
  await change(editor, msg`“${name}” could not be copied.`, async () => {
    const free = await freeName(editor, name, (stem, number) =>
      number > 1 ? t`${stem} (copy ${number})` : t`${stem} (copy)`,
    )
    const ward = editor.autosave.unsavedWard(key) ?? (await loadRecord(database, key)).ward
    // Just older than its original, so that it is listed under it.
    await writeRecord(
      database,
      newKey(),
      { ...ward, id: newId(), name: free },
      editor.clock.now(),
      undefined,
      usedAt - 1,
    )
  })
}

export async function renameWard(editor: Editor, { key, name, usedAt }: StoredWard, to: string): Promise<void> {
  const { document, storage, notices, clock } = editor
  await changeOwn(editor, key, msg`“${name}” could not be renamed.`, async () => {
    if (key === document.state.key) return void document.edit(msg`renaming the ward`, (draft) => void (draft.name = to))
    const { ward, stored, standIn } = await loadRecord(storage.database, key)
    if (standIn) notices.warn(msg`“${name}” could not be renamed, because it is damaged. Open it to have it mended.`)
    else await writeRecord(storage.database, key, { ...ward, name: to }, clock.now(), stored, usedAt)
  })
}

export async function deleteWard(editor: Editor, { key, name }: StoredWard): Promise<void> {
  await changeOwn(editor, key, msg`“${name}” could not be deleted.`, async () => {
    // Its next save would bring it back.
    if (editor.autosave.unsavedWard(key)) throw new Error('The ward has changes that are not saved.')
    await changeSummary(editor.storage.database, key, { deleted: true })
    if (key === editor.document.state.key) editor.document.close()
  })
}

export async function restoreWard(editor: Editor, { key, name }: StoredWard): Promise<void> {
  const bringBack = (): Promise<void> => changeSummary(editor.storage.database, key, { deleted: false })
  await change(editor, msg`“${name}” could not be brought back.`, bringBack)
}

export async function eraseWard(editor: Editor, { key, name }: StoredWard): Promise<void> {
  await changeOwn(editor, key, msg`“${name}” could not be erased.`, () => eraseRecord(editor.storage.database, key))
}

async function changeOwn(editor: Editor, key: string, failure: Text, act: () => Promise<void>): Promise<void> {
  if (!(await editor.tabRole.isEditedElsewhere(key))) await change(editor, failure, act)
  else editor.notices.warn(msg`${failure} It is being edited in another tab. Close that tab first.`)
}

async function change(editor: Editor, failure: Text, act: () => Promise<void>): Promise<void> {
  try {
    await editor.autosave.saveNow()
    await act()
  } catch {
    editor.notices.warn(
      msg`${failure} This browser would not read or store it. Nothing was lost. Reload the page and try again.`,
    )
  }
  await refreshWardList(editor)
}
