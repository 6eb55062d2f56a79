// Saves the ward as she goes, and says truthfully whether it is saved.
import { create } from 'zustand'
import { readWard } from '../formats/ward-file'
import { isLarge } from '../ward/cells'
import type { Ward } from '../ward/schema'
import { useDocument } from './document'
import { warn } from './notices'
import { storeWard } from './storage'

export const useSaving = create<{ readonly state: 'saving' | 'saved' | 'failed' }>(() => ({ state: 'saving' }))

/** Her own edits are written as soon as they are on screen; the solver's bursts and a large ward, later. */
const EDIT_DELAY_MS = 80
const LONG_DELAY_MS = 700
const RESCUE_PREFIX = 'wardroster unsaved '

/** The newest state of each ward that is not yet committed, by key. */
const unsaved = new Map<string, Ward>()
let writing: Promise<void> | undefined
let timer: ReturnType<typeof setTimeout> | undefined

export function keepSaving(): void {
  useDocument.subscribe(({ key, ward, revision }, before) => {
    if (key === null || ward === before.ward) return
    unsaved.set(key, ward)
    if (useSaving.getState().state === 'saved') useSaving.setState({ state: 'saving' })
    if (revision === before.revision || isLarge(ward)) timer ??= setTimeout(() => void saveNow(), LONG_DELAY_MS)
    else setTimeout(() => void saveNow(), EDIT_DELAY_MS)
  })
  addEventListener('pagehide', leaveRescueCopies)
  addEventListener('beforeunload', (event) => {
    if (useSaving.getState().state === 'failed') event.preventDefault()
  })
}

export function saveNow(): Promise<void> {
  clearTimeout(timer)
  timer = undefined
  writing ??= writeUnsaved().finally(() => (writing = undefined))
  return writing
}

/** A ward that she left while the store would not take it. */
export function unsavedWard(key: string): Ward | undefined {
  return unsaved.get(key)
}

/** Takes up the copies left by a page that closed before it could save. */
export async function recoverRescueCopies(): Promise<void> {
  for (const name of rescueNames()) {
    try {
      unsaved.set(name.slice(RESCUE_PREFIX.length), readWard(JSON.parse(localStorage.getItem(name) ?? '')))
    } catch (error) {
      console.error(error)
    }
  }
  if (unsaved.size > 0) await saveNow()
}

async function writeUnsaved(): Promise<void> {
  try {
    // A ward that changes during its write is set again, and so comes round again.
    for (const [key, ward] of unsaved) {
      await storeWard(key, ward)
      if (rescueNames().includes(RESCUE_PREFIX + key)) localStorage.removeItem(RESCUE_PREFIX + key)
      const newest = unsaved.get(key)
      unsaved.delete(key)
      if (newest && newest !== ward) unsaved.set(key, newest)
    }
    useSaving.setState({ state: 'saved' })
  } catch (error) {
    console.error(error)
    if (useSaving.getState().state === 'failed') return
    useSaving.setState({ state: 'failed' })
    warn(
      'This browser would not store the ward. Your work is still on screen: choose “Save file” under “Export” to keep it.',
    )
  }
}

/** A closing page cannot wait for IndexedDB, whereas localStorage writes before it returns. */
function leaveRescueCopies(): void {
  for (const [key, ward] of unsaved) localStorage.setItem(RESCUE_PREFIX + key, JSON.stringify(ward))
}

function rescueNames(): string[] {
  try {
    return Object.keys(localStorage).filter((name) => name.startsWith(RESCUE_PREFIX))
  } catch {
    // A browser that forbids storage throws at the very mention of it.
    return []
  }
}
