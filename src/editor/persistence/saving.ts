// Saves the ward as she goes, and says truthfully whether it is saved.
import { create } from 'zustand'
import { whenCleared } from '../../storage/database'
import { loadRecord } from '../../storage/loading'
import { OvertakenError, newId, newKey, writeRecord, type Stored } from '../../storage/records'
import { dropRescueCopy, leaveRescueCopy, rescueCopies } from '../../storage/rescue'
import { isWorthSnapshot } from '../../storage/snapshot-ages'
import { snapshotTimes, takeSnapshot } from '../../storage/snapshots'
import { lock, tellTabs } from '../../storage/tabs'
import { isLarge } from '../../ward/cells'
import { isSameWard } from '../../ward/differences'
import type { Ward } from '../../ward/schema'
import { openDocument, useDocument } from '../document'
import { warn } from '../notices'
import { commitUnsavedInputs } from './unsaved-input'

export type StoreFault = 'full' | 'forbidden' | 'newer' | 'other'

export interface SavingState {
  readonly state: 'saving' | 'saved' | 'failed'
  readonly fault?: StoreFault
}

export const useSaving = create<SavingState>(() => ({ state: 'saving' }))

/** Her own edits are written as soon as they are on screen; the solver's bursts and a large ward, later. */
const EDIT_DELAY_MS = 80
const LONG_DELAY_MS = 500
const RETRY_MS = 3000

interface Held {
  ward: Ward
  stored?: Stored
  /** Undefined until this page first changes it. */
  snapshotAt?: number
}

/** The open ward, and any that she has left before it could be saved, by key. */
const held = new Map<string, Held>()
let writing: Promise<void> | undefined
let due: { readonly at: number; readonly timer: ReturnType<typeof setTimeout> } | undefined

export function keepSaving(): void {
  useDocument.subscribe(({ key, ward, revision }, before) => {
    if (key === null || (ward === before.ward && key === before.key)) return
    held.set(key, Object.assign(held.get(key) ?? {}, { ward }))
    if (!unsavedWard(key)) return saveIn(0)
    if (useSaving.getState().state === 'saved') useSaving.setState({ state: 'saving' })
    saveIn(revision === before.revision || isLarge(ward) ? LONG_DELAY_MS : EDIT_DELAY_MS)
  })
  whenCleared(() => {
    for (const one of held.values()) one.stored &&= { ...one.stored, ward: undefined }
    useSaving.setState({ state: 'saving' })
    saveIn(EDIT_DELAY_MS)
  })
}

/** Keeps what is unsaved when the page closes, and asks her to stay where it cannot. */
export function guardClosing(): void {
  // A tablet closes a page that is out of sight with no further event.
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) commitUnsavedInputs()
    void saveNow()
  })
  addEventListener('pagehide', () => {
    commitUnsavedInputs()
    leaveRescueCopies()
  })
  addEventListener('beforeunload', (event) => {
    if (!commitUnsavedInputs() || !leaveRescueCopies() || useSaving.getState().state === 'failed')
      event.preventDefault()
    // She may stay after all.
    for (const [key] of unsaved()) dropRescueCopy(key)
  })
}

/** Opens a ward that was just read from the store, and so needs no saving. */
export function openLoaded(key: string, ward: Ward, stored: Stored): void {
  held.set(key, { ward, stored })
  openDocument(key, ward)
}

/** It never fails; `useSaving` says how it went. */
export function saveNow(): Promise<void> {
  clearTimeout(due?.timer)
  due = undefined
  // A write that is under way may be past the last change.
  if (writing) return writing.then(() => (useSaving.getState().state === 'saving' ? saveNow() : undefined))
  writing = writeUnsaved().finally(() => (writing = undefined))
  return writing
}

export function unsavedWard(key: string): Ward | undefined {
  const one = held.get(key)
  return one?.ward === one?.stored?.ward ? undefined : one?.ward
}

/** By key. */
export function unsavedWards(): [string, Ward][] {
  return unsaved().map(([key, { ward }]) => [key, ward])
}

/** The save that this page last read or made. */
export function storedAs(key: string): Stored | undefined {
  return held.get(key)?.stored
}

/** Takes up the copies left by a page that closed before it could save. */
export async function recoverRescueCopies(): Promise<void> {
  const release = await lock('rescue', {})
  const copies = (await rescueCopies()).filter(({ key }) => !unsavedWard(key))
  const open = useDocument.getState().key
  for (const { key, ward, stored } of copies) {
    if (key === open) openLoaded(key, ward, stored)
    else held.set(key, { ward, stored })
  }
  if (copies.length > 0) await saveNow()
  release?.()
}

function saveIn(delayMs: number): void {
  const at = performance.now() + delayMs
  if (due && due.at <= at) return
  clearTimeout(due?.timer)
  due = { at, timer: setTimeout(() => void saveNow(), delayMs) }
}

function unsaved(): [string, Held][] {
  return [...held].filter(([key]) => unsavedWard(key))
}

async function writeUnsaved(): Promise<void> {
  let fault: StoreFault | undefined
  for (const [key, one] of unsaved()) {
    try {
      await write(key, one)
    } catch (error) {
      if (error instanceof OvertakenError) await keepBoth(key, one)
      else fault = faultOf(error)
    }
  }
  for (const key of held.keys()) if (key !== useDocument.getState().key && !unsavedWard(key)) held.delete(key)
  const isDone = unsaved().length === 0
  useSaving.setState({ state: fault ? 'failed' : isDone ? 'saved' : 'saving', fault })
  if (!isDone) saveIn(fault ? RETRY_MS : LONG_DELAY_MS)
}

async function write(key: string, one: Held): Promise<void> {
  const before = one.stored
  const after = await writeRecord(key, one.ward, before)
  one.stored = after
  dropRescueCopy(key)
  tellTabs(key, 'saved')
  // A snapshot that finds no room takes nothing from the save.
  snapshotIfDue(key, one, before?.ward ? before : after).catch(() => undefined)
}

/** The state in which she found the ward is always kept. */
async function snapshotIfDue(key: string, one: Held, { ward, savedAt }: Stored): Promise<void> {
  if (!ward || (one.snapshotAt !== undefined && !isWorthSnapshot(savedAt, one.snapshotAt, Date.now()))) return
  one.snapshotAt = savedAt
  if (!(await snapshotTimes(key)).includes(savedAt)) await takeSnapshot(key, ward, savedAt)
}

/** Both tabs have changed the ward. Unless they did the same, neither's work gives way to the other's. */
async function keepBoth(key: string, one: Held): Promise<void> {
  const theirs = await loadRecord(key).catch(() => undefined)
  const { ward } = one
  if (theirs?.stored.ward && isSameWard(theirs.ward, ward)) {
    one.stored = { ...theirs.stored, ward }
    return dropRescueCopy(key)
  }
  const copy = { ...ward, id: newId(), name: `${ward.name} (second copy)` }
  const copyKey = newKey()
  held.delete(key)
  dropRescueCopy(key)
  held.set(copyKey, { ward: copy })
  if (useDocument.getState().key === key) openDocument(copyKey, copy)
  warn(`“${ward.name}” was changed in two tabs at once. Both are kept: the changes made here are in “${copy.name}”.`)
}

function leaveRescueCopies(): boolean {
  return unsaved()
    .map(([key, { ward, stored }]) => leaveRescueCopy(key, ward, stored?.serial ?? 0))
    .every(Boolean)
}

function faultOf(error: unknown): StoreFault {
  const name = error instanceof Error ? error.name : ''
  if (name === 'QuotaExceededError') return 'full'
  if (name === 'VersionError') return 'newer'
  return name === 'SecurityError' || name === 'ReferenceError' ? 'forbidden' : 'other'
}
