// A ward file may be of a ward that this browser already has.
import { msg, t } from '@lingui/core/macro'
import { newId } from '../../storage/database'
import { fileNoteOf } from '../../storage/file-notes'
import { loadRecord } from '../../storage/loading'
import { storedIdOf, type StoredWard } from '../../storage/summaries'
import { isSameWard } from '../../ward/differences'
import type { Ward } from '../../ward/schema'
import type { Editor } from '../editor'
import { isSampleKey, listWards, openNewWard, openStoredWard } from '../wards'
import { replaceWard } from './restore'
import { freeName } from './ward-list'

/** A file, and the stored ward of which it is another version. */
export interface FileMatch {
  readonly file: Pick<File, 'name' | 'lastModified'>
  readonly inFile: Ward
  readonly stored: StoredWard
  readonly inStore: Ward
}

/** Opens nothing, and returns the match, where the planner has to choose. */
export async function openWardFile(editor: Editor, file: File, ward: Ward): Promise<FileMatch | undefined> {
  await editor.autosave.saveNow()
  const stored = await storedVersionOf(editor, ward)
  const inStore =
    stored &&
    (editor.autosave.unsavedWard(stored.key) ??
      (await loadRecord(editor.storage.database, stored.key).catch(() => undefined))?.ward)
  if (!stored || !inStore) {
    openNewWard(editor, ward)
    return undefined
  }
  const inFile = { ...ward, id: inStore.id }
  if (!isSameWard(inFile, inStore)) return { file, inFile, stored, inStore }
  await openStoredWard(editor, stored)
  if (editor.document.state.key === stored.key)
    editor.notices.tell(msg`“${{ name: file.name }}” is the same as this ward, so no copy was made.`)
  return undefined
}

export async function replaceWithFile(editor: Editor, { file, inFile, stored }: FileMatch): Promise<void> {
  await openStoredWard(editor, stored)
  if (await editor.tabRole.isEditedElsewhere(stored.key))
    return editor.notices.warn(
      msg`“${{ name: stored.name }}” was not replaced. It is being edited in another tab. Close that tab first.`,
    )
  if (await replaceWard(editor, stored.key, inFile, msg`opening the file`))
    editor.notices.tell(msg`The ward is now as it is in “${{ name: file.name }}”. You can undo this.`)
}

export async function keepBothWards(editor: Editor, { inFile }: FileMatch): Promise<void> {
  const name = await freeName(editor, inFile.name, (stem, number) =>
    number > 1 ? t`${stem} (from file ${number})` : t`${stem} (from file)`,
  )
  openNewWard(editor, { ...inFile, id: newId(), name })
}

/** The open ward goes before any other, and then the last one used. */
async function storedVersionOf(editor: Editor, { id, name }: Ward): Promise<StoredWard | undefined> {
  const open = editor.document.state.key
  const wards = (await listWards(editor)).filter(({ deleted }) => !deleted)
  for (const stored of wards.toSorted((a, b) => Number(b.key === open) - Number(a.key === open))) {
    const isMatch =
      id === undefined
        ? stored.name === name && (await mayHaveFile(editor, stored.key))
        : id ===
          (editor.autosave.unsavedWard(stored.key)?.id ?? (await storedIdOf(editor.storage.database, stored.key)))
    if (isMatch) return stored
  }
  return undefined
}

/** A file without an id is known only by its name. A sample that was never saved as a file merely shares that. */
async function mayHaveFile(editor: Editor, key: string): Promise<boolean> {
  return !isSampleKey(key) || (await fileNoteOf(editor.storage.database, key)).filedAt !== undefined
}
