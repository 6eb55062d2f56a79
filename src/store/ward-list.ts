// What she does to whole wards on the start screen. A deleted ward is only set aside until she erases it.
import { create } from 'zustand'
import { closeDocument, edit, useDocument } from './document'
import { warn } from './notices'
import { saveNow, unsavedWard } from './saving'
import { eraseStored, storeSummary, storeWard, type StoredWard } from './storage'
import { listWards, loadWard, newKey, newWardId } from './wards'

/** Undefined until it has been read. */
export const useWardList = create<{ readonly wards?: readonly StoredWard[] }>(() => ({}))

export async function refreshWardList(): Promise<void> {
  await saveNow()
  useWardList.setState({ wards: await listWards() })
}

export async function copyWard(stored: StoredWard): Promise<void> {
  await change(`“${stored.name}” could not be copied.`, async () => {
    const taken = new Set((await listWards()).map(({ name }) => name))
    let name = `${stored.name} (copy)`
    for (let number = 2; taken.has(name); number++) name = `${stored.name} (copy ${number})`
    // Just older than its original, so that it is listed under it and a reload does not open it.
    await storeWard(newKey(), { ...(await loadWard(stored.key)), id: newWardId(), name }, stored.usedAt - 1)
  })
}

export async function renameWard({ key, name: before, usedAt }: StoredWard, name: string): Promise<void> {
  await change(`“${before}” could not be renamed.`, async () => {
    if (key === useDocument.getState().key) edit('renaming the ward', (draft) => void (draft.name = name))
    else await storeWard(key, { ...(await loadWard(key)), name }, usedAt)
  })
}

export async function deleteWard(stored: StoredWard): Promise<void> {
  await change(`“${stored.name}” could not be deleted.`, async () => {
    // Its next save would bring it back.
    if (unsavedWard(stored.key)) throw new Error('The ward has changes that are not saved.')
    if (stored.key === useDocument.getState().key) closeDocument()
    await storeSummary({ ...stored, deleted: true })
  })
}

export async function restoreWard(stored: StoredWard): Promise<void> {
  await change(`“${stored.name}” could not be brought back.`, () => storeSummary({ ...stored, deleted: false }))
}

export async function eraseWard({ key, name }: StoredWard): Promise<void> {
  await change(`“${name}” could not be erased.`, () => eraseStored(key))
}

async function change(failure: string, act: () => Promise<void>): Promise<void> {
  try {
    await saveNow()
    await act()
  } catch (error) {
    console.error(error)
    warn(`${failure} This browser would not read or store it. Nothing was lost. Reload the page and try again.`)
  }
  await refreshWardList()
}
