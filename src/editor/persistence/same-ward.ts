// A ward file may be of a ward that this browser already has.
import { fileNoteOf } from '../../storage/file-notes'
import { loadRecord } from '../../storage/loading'
import { newId } from '../../storage/records'
import { storedIdOf, type StoredWard } from '../../storage/summaries'
import { isSameWard } from '../../ward/differences'
import { LIMITS, type Ward } from '../../ward/schema'
import { useDocument } from '../document'
import { tell, warn } from '../notices'
import { isSampleKey, listWards, openNewWard, openStoredWard } from '../wards'
import { isEditedElsewhere } from './following'
import { replaceWard } from './restoring'
import { saveNow, unsavedWard } from './saving'

/** A file, and the stored ward of which it is another version. */
export interface FileMatch {
  readonly file: Pick<File, 'name' | 'lastModified'>
  readonly inFile: Ward
  readonly stored: StoredWard
  readonly inStore: Ward
}

/** Opens nothing, and returns the match, where the planner has to choose. */
export async function openWardFile(file: File, ward: Ward): Promise<FileMatch | undefined> {
  await saveNow()
  const stored = await storedVersionOf(ward)
  const inStore = stored && (unsavedWard(stored.key) ?? (await loadRecord(stored.key).catch(() => undefined))?.ward)
  if (!stored || !inStore) {
    openNewWard(ward)
    return undefined
  }
  const inFile = { ...ward, id: inStore.id }
  if (!isSameWard(inFile, inStore)) return { file, inFile, stored, inStore }
  await openStoredWard(stored)
  if (useDocument.getState().key === stored.key) tell(`“${file.name}” is the same as this ward, so no copy was made.`)
  return undefined
}

export async function replaceWithFile({ file, inFile, stored }: FileMatch): Promise<void> {
  await openStoredWard(stored)
  if (await isEditedElsewhere(stored.key))
    return warn(`“${stored.name}” was not replaced. It is being edited in another tab. Close that tab first.`)
  if (await replaceWard(stored.key, inFile, 'opening the file'))
    tell(`The ward is now as it is in “${file.name}”. You can undo this.`)
}

export async function keepBothWards({ inFile }: FileMatch): Promise<void> {
  const taken = new Set((await listWards()).map(({ name }) => name))
  const stem = inFile.name.slice(0, LIMITS.text - ' (from file 9999)'.length)
  let { name } = inFile
  for (let number = 1; taken.has(name); number++) name = `${stem} (from file${number > 1 ? ` ${number}` : ''})`
  openNewWard({ ...inFile, id: newId(), name })
}

/** The open ward goes before any other, and then the last one used. */
async function storedVersionOf({ id, name }: Ward): Promise<StoredWard | undefined> {
  const open = useDocument.getState().key
  const wards = (await listWards()).filter(({ deleted }) => !deleted)
  for (const stored of wards.toSorted((a, b) => Number(b.key === open) - Number(a.key === open))) {
    const isMatch =
      id === undefined
        ? stored.name === name && (await mayHaveFile(stored.key))
        : id === (unsavedWard(stored.key)?.id ?? (await storedIdOf(stored.key)))
    if (isMatch) return stored
  }
  return undefined
}

/** A file without an id is known only by its name. A sample that was never saved as a file merely shares that. */
async function mayHaveFile(key: string): Promise<boolean> {
  return !isSampleKey(key) || (await fileNoteOf(key)).filedAt !== undefined
}
