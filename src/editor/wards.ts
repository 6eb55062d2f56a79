// Which ward is open: at the start, and when she turns to another. No stored ward is ever replaced.
import { NewerVersionError } from '../formats/file-error'
import { SAMPLES, findSample, type Sample } from '../samples/catalogue'
import { loadRecord, type Loaded } from '../storage/loading'
import { newId, newKey } from '../storage/records'
import { NEVER_SAVED, changeSummary, storedWards, type StoredWard } from '../storage/summaries'
import { momentWords } from '../ward/date-words'
import type { Ward } from '../ward/schema'
import { openDocument, useDocument } from './document'
import { warn } from './notices'
import { noteChange } from './persistence/file-reminder'
import { openLoaded, recoverRescueCopies, saveNow, unsavedWard, unsavedWards } from './persistence/saving'
import { turnToScreen } from './screen'

const [FIRST_SAMPLE] = SAMPLES

/** The sample that the address names, as she left it; or this tab's ward; or the last one used; or the first sample. */
export async function openFirstWard(): Promise<void> {
  useDocument.subscribe(({ key }, before) => key !== before.key && noteInAddress(key))
  await recoverRescueCopies()
  const name = new URLSearchParams(location.search).get('sample')
  const asked = name === null ? undefined : findSample(name)
  if (name !== null && !asked) warn(`There is no sample called “${name}”. Click the ward’s name to find the samples.`)
  const stored = (await listWards()).filter(({ deleted }) => !deleted)
  const wanted: unknown = asked ? keyOf(asked) : history.state
  const last = stored.find(({ key }) => key === wanted) ?? (asked ? undefined : stored.at(0))
  if (last) await openStoredWard(last)
  if (useDocument.getState().key === null) await openSample(asked ?? FIRST_SAMPLE)
}

/** Those that the store has never taken come first, so that she can get back to them. */
export async function listWards(): Promise<StoredWard[]> {
  // Where the store cannot be read, saving fails too, and says so.
  const stored = await storedWards().catch(() => [])
  const unstored = unsavedWards()
    .filter(([key]) => !stored.some((ward) => ward.key === key))
    .map(([key, { name, period }]) => ({ ...NEVER_SAVED, key, name, period }))
  return [...unstored, ...stored]
}

export async function openStoredWard({ key, name }: Pick<StoredWard, 'key' | 'name'>): Promise<void> {
  if (key === useDocument.getState().key) return turnToScreen('roster')
  try {
    if (useDocument.getState().key !== null) await saveNow()
    const unsaved = unsavedWard(key)
    if (unsaved) return turnTo(key, unsaved)
    const { ward, stored, standIn } = await loadRecord(key)
    // A full store can still be read.
    await changeSummary(key, { usedAt: Date.now() }).catch(() => undefined)
    openLoaded(key, ward, stored)
    turnToScreen('roster')
    if (standIn) warn(damageWords(ward.name, standIn))
  } catch (error) {
    warn(
      error instanceof NewerVersionError
        ? `“${name}” was not opened, and is left as it is. ${error.message}`
        : `The stored ward “${name}” could not be read, and is left as it is. If you saved it as a file, open that.`,
    )
  }
}

/** Always a fresh copy. The first copy is the one that `?sample=` comes back to. */
export async function openSample(sample: Sample): Promise<void> {
  try {
    const [ward, stored] = await Promise.all([sample.load(), listWards()])
    if (stored.some(({ key }) => key === keyOf(sample))) openNewWard(ward)
    else turnTo(keyOf(sample), ward)
  } catch (error) {
    console.error(error)
    warn(`The sample “${sample.title}” could not be loaded. Nothing was lost. Reload the page and try again.`)
  }
}

export function openNewWard(ward: Ward): void {
  turnTo(newKey(), { ...ward, id: ward.id ?? newId() })
}

/** One that was set up here, and so is in no file yet. */
export function openCreatedWard(ward: Ward): void {
  openNewWard(ward)
  noteChange()
}

export function isSampleKey(key: string | null): boolean {
  return SAMPLES.some((sample) => keyOf(sample) === key)
}

function turnTo(key: string, ward: Ward): void {
  openDocument(key, ward)
  turnToScreen('roster')
}

/** So that a reload comes back to the same ward. The address names a sample only while that sample is open. */
function noteInAddress(key: string | null): void {
  const address = new URL(location.href)
  const sample = findSample(address.searchParams.get('sample') ?? '')
  if (!sample || keyOf(sample) !== key) address.searchParams.delete('sample')
  history.replaceState(key, '', address)
}

function damageWords(name: string, { from, savedAt }: NonNullable<Loaded['standIn']>): string {
  return from === 'spare'
    ? `The stored ward “${name}” was damaged. Its spare copy is open, and nothing was lost. The damaged one is kept under Backups.`
    : `The stored ward “${name}” was damaged. Its last good snapshot is open, from ${momentWords(savedAt)}; later changes are missing. The damaged one is kept under Backups.`
}

function keyOf(sample: Sample): string {
  return `sample ${sample.name}`
}
