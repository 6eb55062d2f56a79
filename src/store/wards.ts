// Which ward is open: at the start, and when she turns to another. No stored ward is ever replaced.
import { readWard } from '../formats/ward-file'
import { SAMPLES, findSample, type Sample } from '../samples/catalogue'
import type { Ward } from '../ward/schema'
import { openDocument, useDocument } from './document'
import { warn } from './notices'
import { recoverRescueCopies, saveNow, unsavedWard } from './saving'
import { turnToScreen } from './screen'
import { storedRecord, storedWards, type StoredWard } from './storage'

const [FIRST_SAMPLE] = SAMPLES

/** The sample that the address names, as she left it; or else the last ward used; or else the first sample. */
export async function openFirstWard(): Promise<void> {
  await recoverRescueCopies()
  const name = new URLSearchParams(location.search).get('sample')
  const asked = name === null ? undefined : findSample(name)
  if (name !== null && !asked) warn(`There is no sample called “${name}”. Click the ward’s name to find the samples.`)
  const stored = (await listWards()).filter(({ deleted }) => !deleted)
  const last = asked ? stored.find(({ key }) => key === keyOf(asked)) : stored.at(0)
  if (last) await openStoredWard(last)
  if (useDocument.getState().key === null) await openSample(asked ?? FIRST_SAMPLE)
}

export async function listWards(): Promise<StoredWard[]> {
  // Where the store cannot be read, saving fails too, and says so.
  return storedWards().catch(() => [])
}

export async function loadWard(key: string): Promise<Ward> {
  return unsavedWard(key) ?? readWard(await storedRecord(key))
}

export async function openStoredWard({ key, name }: StoredWard): Promise<void> {
  if (key === useDocument.getState().key) return turnToScreen('roster')
  try {
    await saveNow()
    turnTo(key, await loadWard(key))
  } catch (error) {
    console.error(error)
    warn(`The stored ward “${name}” could not be read, and is left as it is. If you saved it as a file, open that.`)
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
  turnTo(newKey(), { ...ward, id: ward.id ?? newWardId() })
}

export function newKey(): string {
  return `ward ${newWardId()}`
}

export function newWardId(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join('-')
}

export function isSampleKey(key: string | null): boolean {
  return SAMPLES.some((sample) => keyOf(sample) === key)
}

/** The address names a sample only while that sample is open, so that a reload comes back to the same ward. */
function turnTo(key: string, ward: Ward): void {
  openDocument(key, ward)
  turnToScreen('roster')
  const address = new URL(location.href)
  const sample = findSample(address.searchParams.get('sample') ?? '')
  if (sample && keyOf(sample) === key) return
  address.searchParams.delete('sample')
  history.replaceState(null, '', address)
}

function keyOf(sample: Sample): string {
  return `sample ${sample.name}`
}
