// What she does to whole wards on the start screen. A deleted ward is only set aside until she erases it.
import { create } from 'zustand'
import { loadRecord } from '../../storage/loading'
import { eraseRecord, newId, newKey, writeRecord } from '../../storage/records'
import { changeSummary, type StoredWard } from '../../storage/summaries'
import { LIMITS } from '../../ward/schema'
import { closeDocument, edit, useDocument } from '../document'
import { warn } from '../notices'
import { listWards } from '../wards'
import { isEditedElsewhere } from './following'
import { saveNow, unsavedWard } from './saving'

/** Undefined until it has been read. */
export const useWardList = create<{ readonly wards?: readonly StoredWard[] }>(() => ({}))

export async function refreshWardList(): Promise<void> {
  await saveNow()
  useWardList.setState({ wards: await listWards() })
}

export async function copyWard({ key, name: before, usedAt }: StoredWard): Promise<void> {
  await change(`“${before}” could not be copied.`, async () => {
    const taken = new Set((await listWards()).map(({ name }) => name))
    const stem = before.slice(0, LIMITS.text - ' (copy 9999)'.length)
    let name = `${stem} (copy)`
    for (let number = 2; taken.has(name); number++) name = `${stem} (copy ${number})`
    const ward = unsavedWard(key) ?? (await loadRecord(key)).ward
    // Just older than its original, so that it is listed under it.
    await writeRecord(newKey(), { ...ward, id: newId(), name }, undefined, usedAt - 1)
  })
}

export async function renameWard({ key, name: before, usedAt }: StoredWard, name: string): Promise<void> {
  await changeOwn(key, `“${before}” could not be renamed.`, async () => {
    if (key === useDocument.getState().key) return void edit('renaming the ward', (draft) => void (draft.name = name))
    const { ward, stored, standIn } = await loadRecord(key)
    if (standIn) return warn(`“${before}” could not be renamed, because it is damaged. Open it to have it mended.`)
    await writeRecord(key, { ...ward, name }, stored, usedAt)
  })
}

export async function deleteWard({ key, name }: StoredWard): Promise<void> {
  await changeOwn(key, `“${name}” could not be deleted.`, async () => {
    // Its next save would bring it back.
    if (unsavedWard(key)) throw new Error('The ward has changes that are not saved.')
    await changeSummary(key, { deleted: true })
    if (key === useDocument.getState().key) closeDocument()
  })
}

export async function restoreWard({ key, name }: StoredWard): Promise<void> {
  await change(`“${name}” could not be brought back.`, () => changeSummary(key, { deleted: false }))
}

export async function eraseWard({ key, name }: StoredWard): Promise<void> {
  await changeOwn(key, `“${name}” could not be erased.`, () => eraseRecord(key))
}

async function changeOwn(key: string, failure: string, act: () => Promise<void>): Promise<void> {
  if (await isEditedElsewhere(key)) warn(`${failure} It is being edited in another tab. Close that tab first.`)
  else await change(failure, act)
}

async function change(failure: string, act: () => Promise<void>): Promise<void> {
  try {
    await saveNow()
    await act()
  } catch {
    warn(`${failure} This browser would not read or store it. Nothing was lost. Reload the page and try again.`)
  }
  await refreshWardList()
}
