// Which ward is open: at the start, and when the planner turns to another. No stored ward is ever replaced.
import { msg } from '@lingui/core/macro'
import { NewerVersionError } from '../formats/file-error'
import { momentText, type Text } from '../messages/message'
import { SAMPLES, findSample, type Sample } from '../samples/catalogue'
import { newId } from '../storage/database'
import { loadRecord, type Loaded } from '../storage/loading'
import { newKey } from '../storage/records'
import { NEVER_SAVED, changeSummary, storedWards, type StoredWard } from '../storage/summaries'
import type { Ward } from '../ward/schema'
import type { Editor } from './editor'

/** The sample of that name, as it was left; or the ward of that key; or the last one used; or the first sample. */
export async function openFirstWard(editor: Editor, name: string | null, key: unknown): Promise<void> {
  await editor.autosave.recoverRescueCopies()
  const asked = name === null ? undefined : findSample(name)
  if (name !== null && !asked) {
    editor.notices.warn(msg`There is no sample called “${name}”. Click the ward’s name to find the samples.`)
  }
  const stored = (await listWards(editor)).filter(({ deleted }) => !deleted)
  const wanted = asked ? sampleKey(asked) : key
  const last = stored.find((ward) => ward.key === wanted) ?? (asked ? undefined : stored.at(0))
  if (last) await openStoredWard(editor, last)
  if (editor.document.state.key === null) await openSample(editor, asked ?? SAMPLES[0])
}

/** Those that the store has never taken come first, so that the planner can get back to them. */
export async function listWards({ storage, autosave }: Editor): Promise<StoredWard[]> {
  // Where the store cannot be read, saving fails too, and says so.
  const stored = await storedWards(storage.database).catch(() => [])
  const unstored = autosave.unsavedWards().filter(([key]) => !stored.some((ward) => ward.key === key))
  return [...unstored.map(([key, { name, period }]) => ({ ...NEVER_SAVED, key, name, period })), ...stored]
}

export async function openStoredWard(editor: Editor, { key, name }: Pick<StoredWard, 'key' | 'name'>): Promise<void> {
  const { document, autosave, screens, notices, storage, clock } = editor
  if (key === document.state.key) return screens.show('roster')
  try {
    if (document.state.key !== null) await autosave.saveNow()
    const unsaved = autosave.unsavedWard(key)
    if (unsaved) return show(editor, key, unsaved)
    const { ward, stored, standIn } = await loadRecord(storage.database, key)
    // A full store can still be read.
    await changeSummary(storage.database, key, { usedAt: clock.now() }).catch(() => undefined)
    autosave.openLoaded(key, ward, stored)
    screens.show('roster')
    if (standIn) notices.warn(damageText(ward, standIn))
  } catch (error) {
    notices.warn(
      error instanceof NewerVersionError
        ? msg`“${name}” was not opened, and is left as it is. ${{ reason: error.reason }}`
        : msg`The stored ward “${name}” could not be read, and is left as it is. If you saved it as a file, open that.`,
    )
  }
}

/** Always a fresh copy. The first copy is the one that `?sample=` comes back to. */
export async function openSample(editor: Editor, sample: Sample): Promise<void> {
  try {
    const [ward, stored] = await Promise.all([sample.load(), listWards(editor)])
    if (stored.some(({ key }) => key === sampleKey(sample))) openNewWard(editor, ward)
    else show(editor, sampleKey(sample), ward)
  } catch (error) {
    console.error(error)
    const { title } = sample
    editor.notices.warn(
      msg`The sample “${title}” could not be loaded. Nothing was lost. Reload the page and try again.`,
    )
  }
}

export function openNewWard(editor: Editor, ward: Ward): void {
  show(editor, newKey(), { ...ward, id: ward.id ?? newId() })
}

/** One that was set up here, and so is in no file yet. */
export function openCreatedWard(editor: Editor, ward: Ward): void {
  openNewWard(editor, ward)
  editor.fileReminder.noteChange()
}

export function sampleKey({ name }: Pick<Sample, 'name'>): string {
  return `sample ${name}`
}

export function isSampleKey(key: string | null): boolean {
  return SAMPLES.some((sample) => sampleKey(sample) === key)
}

function show({ document, screens }: Editor, key: string, ward: Ward): void {
  document.open(key, ward)
  screens.show('roster')
}

function damageText({ name }: Ward, { from, savedAt }: NonNullable<Loaded['standIn']>): Text {
  return from === 'spare'
    ? msg`The stored ward “${name}” was damaged. Its spare copy is open, and nothing was lost. The damaged one is kept under Backups.`
    : msg`The stored ward “${name}” was damaged. Its last good snapshot is open, from ${{ time: momentText(savedAt) }}; later changes are missing. The damaged one is kept under Backups.`
}
