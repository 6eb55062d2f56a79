// Saves the ward after each change, and says truthfully whether it is saved.
import { msg, t } from '@lingui/core/macro'
import { newId } from '../../storage/database'
import { loadRecord } from '../../storage/loading'
import { OvertakenError, newKey, writeRecord, type Stored } from '../../storage/records'
import { dropRescueCopy, leaveRescueCopy, rescueCopies } from '../../storage/rescue'
import { isWorthSnapshot } from '../../storage/snapshot-ages'
import { snapshotTimes, takeSnapshot } from '../../storage/snapshots'
import { isLarge } from '../../ward/cells'
import { isSameWard } from '../../ward/differences'
import type { Ward } from '../../ward/schema'
import type { OpenDocument } from '../document'
import type { Environment } from '../environment'
import type { Notices } from '../notices'
import { Store } from '../store'

export type StoreFault = 'full' | 'forbidden' | 'newer' | 'other'

interface SavingState {
  readonly state: 'saving' | 'saved' | 'failed'
  readonly fault?: StoreFault
}

/** The planner's edits are written as soon as they are on screen; the solver's bursts and a large ward, later. */
const EDIT_DELAY_MS = 80
const LONG_DELAY_MS = 500
const RETRY_MS = 3000

interface Held {
  ward: Ward
  stored?: Stored
  /** Undefined until this page first changes it. */
  snapshotAt?: number
}

type Parts = Environment & { readonly document: OpenDocument; readonly notices: Notices }

export class Autosave extends Store<SavingState> {
  /** The open ward, and any that was left before it could be saved, by key. */
  private readonly held = new Map<string, Held>()
  private writing: Promise<void> | undefined
  private due: { readonly at: number; readonly timer: ReturnType<typeof setTimeout> } | undefined

  constructor(private readonly parts: Parts) {
    super({ state: 'saving' })
    parts.document.subscribe(({ key, ward, revision }, before) => {
      if (key === null || (ward === before.ward && key === before.key)) return
      this.held.set(key, Object.assign(this.held.get(key) ?? {}, { ward }))
      if (!this.unsavedWard(key)) return this.saveIn(0)
      if (this.state.state === 'saved') this.setState({ state: 'saving' })
      this.saveIn(revision === before.revision || isLarge(ward) ? LONG_DELAY_MS : EDIT_DELAY_MS)
    })
    parts.storage.database.onCleared = (): void => {
      for (const one of this.held.values()) one.stored &&= { ...one.stored, ward: undefined }
      this.setState({ state: 'saving' })
      this.saveIn(EDIT_DELAY_MS)
    }
  }

  /** Opens a ward that was just read from the store, and so needs no saving. */
  openLoaded(key: string, ward: Ward, stored: Stored): void {
    this.held.set(key, { ward, stored })
    this.parts.document.open(key, ward)
  }

  /** It never fails; the state says how it went. */
  saveNow(): Promise<void> {
    clearTimeout(this.due?.timer)
    this.due = undefined
    // A write that is under way may be past the last change.
    if (this.writing) return this.writing.then(() => (this.state.state === 'saving' ? this.saveNow() : undefined))
    this.writing = this.writeUnsaved().finally(() => (this.writing = undefined))
    return this.writing
  }

  unsavedWard(key: string): Ward | undefined {
    const one = this.held.get(key)
    return one?.ward === one?.stored?.ward ? undefined : one?.ward
  }

  /** By key. */
  unsavedWards(): [string, Ward][] {
    return this.unsaved().map(([key, { ward }]) => [key, ward])
  }

  /** The save that this page last read or made. */
  storedAs(key: string): Stored | undefined {
    return this.held.get(key)?.stored
  }

  /** Takes up the copies left by a page that closed before it could save. */
  async recoverRescueCopies(): Promise<void> {
    const release = await this.parts.storage.tabs.lock('rescue', {})
    const copies = (await rescueCopies(this.parts.storage)).filter(({ key }) => !this.unsavedWard(key))
    const open = this.parts.document.state.key
    for (const { key, ward, stored } of copies) {
      if (key === open) this.openLoaded(key, ward, stored)
      else this.held.set(key, { ward, stored })
    }
    if (copies.length > 0) await this.saveNow()
    release?.()
  }

  /** For a page that is closing. Says whether there was room for all that is unsaved. */
  leaveRescueCopies(): boolean {
    return this.unsaved()
      .map(([key, { ward, stored }]) => leaveRescueCopy(this.parts.storage, key, ward, stored?.serial ?? 0))
      .every(Boolean)
  }

  /** For a page that stays open after all. */
  dropRescueCopies(): void {
    for (const [key] of this.unsaved()) dropRescueCopy(this.parts.storage, key)
  }

  private saveIn(delayMs: number): void {
    const at = this.parts.clock.elapsed() + delayMs
    if (this.due && this.due.at <= at) return
    clearTimeout(this.due?.timer)
    this.due = { at, timer: setTimeout(() => void this.saveNow(), delayMs) }
  }

  private unsaved(): [string, Held][] {
    return [...this.held].filter(([key]) => this.unsavedWard(key))
  }

  private async writeUnsaved(): Promise<void> {
    let fault: StoreFault | undefined
    for (const [key, one] of this.unsaved()) {
      try {
        await this.write(key, one)
      } catch (error) {
        if (error instanceof OvertakenError) await this.keepBoth(key, one)
        else fault = faultOf(error)
      }
    }
    for (const key of this.held.keys())
      if (key !== this.parts.document.state.key && !this.unsavedWard(key)) this.held.delete(key)
    const isDone = this.unsaved().length === 0
    this.setState({ state: fault ? 'failed' : isDone ? 'saved' : 'saving', fault })
    if (!isDone) this.saveIn(fault ? RETRY_MS : LONG_DELAY_MS)
  }

  private async write(key: string, one: Held): Promise<void> {
    const before = one.stored
    const after = await writeRecord(this.parts.storage.database, key, one.ward, this.parts.clock.now(), before)
    one.stored = after
    dropRescueCopy(this.parts.storage, key)
    this.parts.storage.tabs.tell(key, 'saved')
    // A snapshot that finds no room takes nothing from the save.
    this.snapshotIfDue(key, one, before?.ward ? before : after).catch(() => undefined)
  }

  /** The state in which the ward was found is always kept. */
  private async snapshotIfDue(key: string, one: Held, { ward, savedAt }: Stored): Promise<void> {
    if (!ward || (one.snapshotAt !== undefined && !isWorthSnapshot(savedAt, one.snapshotAt, this.parts.clock.now())))
      return
    one.snapshotAt = savedAt
    if (!(await snapshotTimes(this.parts.storage.database, key)).includes(savedAt))
      await takeSnapshot(this.parts.storage.database, key, ward, savedAt)
  }

  /** Both tabs have changed the ward. Unless they did the same, neither's work gives way to the other's. */
  private async keepBoth(key: string, one: Held): Promise<void> {
    const theirs = await loadRecord(this.parts.storage.database, key).catch(() => undefined)
    const { ward } = one
    if (theirs?.stored.ward && isSameWard(theirs.ward, ward)) {
      one.stored = { ...theirs.stored, ward }
      return dropRescueCopy(this.parts.storage, key)
    }
    const copy = { ...ward, id: newId(), name: t`${{ name: ward.name }} (second copy)` }
    const copyKey = newKey()
    this.held.delete(key)
    dropRescueCopy(this.parts.storage, key)
    this.held.set(copyKey, { ward: copy })
    if (this.parts.document.state.key === key) this.parts.document.open(copyKey, copy)
    this.parts.notices.warn(
      msg`“${{ name: ward.name }}” was changed in two tabs at once. Both are kept: the changes made here are in “${{ copy: copy.name }}”.`,
    )
  }
}

function faultOf(error: unknown): StoreFault {
  const name = error instanceof Error ? error.name : ''
  if (name === 'QuotaExceededError') return 'full'
  if (name === 'VersionError') return 'newer'
  return name === 'SecurityError' || name === 'ReferenceError' ? 'forbidden' : 'other'
}
