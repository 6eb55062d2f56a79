// One tab edits a ward. Any other follows what that one saves, and can take over.
import { msg } from '@lingui/core/macro'
import { loadRecord } from '../../storage/loading'
import { summaryOf } from '../../storage/summaries'
import type { TabNews } from '../../storage/tabs'
import type { OpenDocument } from '../document'
import type { Environment } from '../environment'
import type { Notices } from '../notices'
import type { Screens } from '../screens'
import type { SolveControl } from '../solve-control'
import type { Autosave } from './autosave'

/** A tab that has not answered by then is frozen or hung, and the ward is taken from it. */
const HANDOVER_MS = 3000

type Parts = Environment &
  Readonly<{ document: OpenDocument; notices: Notices; autosave: Autosave; solver: SolveControl; screens: Screens }>

export class TabRole {
  private holding: { readonly key: string; readonly release: () => void } | undefined
  private waiting: AbortController | undefined
  private onHandedOver: (() => void) | undefined
  /** Changes of role and readings of the store happen one at a time. */
  private queue = Promise.resolve()
  private isCatchUpQueued = false

  constructor(private readonly parts: Parts) {
    parts.storage.tabs.listen((news) => this.hear(news))
    parts.document.subscribe(({ key }, before) => key !== before.key && this.enqueue(() => this.claim(key)))
  }

  takeOver(): void {
    const { key } = this.parts.document.state
    this.enqueue(async () => {
      if (key === null || !this.isOpen(key) || !this.parts.document.state.isFollowing) return
      this.waiting?.abort()
      if (this.holding?.key === key) return this.lead(key, this.holding.release)
      await new Promise<void>((resolve) => {
        this.onHandedOver = resolve
        setTimeout(resolve, HANDOVER_MS)
        this.parts.storage.tabs.tell(key, 'hand it over')
      })
      await this.lead(key, await this.parts.storage.tabs.lock(key, { steal: true }, () => this.lose(key)))
    })
  }

  /** For when the page comes into sight or goes out of it. */
  refresh(): void {
    this.waitForLock()
    this.queueCatchUp()
  }

  async isEditing(key: string): Promise<boolean> {
    await this.queue
    return this.holding?.key === key && !this.parts.document.state.isFollowing
  }

  async isEditedElsewhere(key: string): Promise<boolean> {
    await this.queue
    if (this.holding?.key === key) return false
    const release = await this.parts.storage.tabs.lock(key, { ifAvailable: true })
    release?.()
    return !release
  }

  private async claim(key: string | null): Promise<void> {
    this.waiting?.abort()
    if (this.holding && this.parts.autosave.unsavedWard(this.holding.key)) await this.parts.autosave.saveNow()
    this.holding?.release()
    this.holding = undefined
    if (key === null || !this.isOpen(key)) return
    const release = await this.parts.storage.tabs.lock(key, { ifAvailable: true }, () => this.lose(key))
    if (release) await this.lead(key, release)
    else this.lose(key)
  }

  private async lead(key: string, release?: () => void): Promise<void> {
    if (!release || !this.isOpen(key)) return release?.()
    this.holding = { key, release }
    if (this.parts.document.state.isFollowing) await this.parts.autosave.recoverRescueCopies()
    await this.catchUp()
    if (this.holding?.key === key && this.isOpen(key) && this.parts.document.state.isFollowing) {
      this.parts.document.setState({ isFollowing: false })
    }
  }

  private lose(key: string): void {
    if (this.holding?.key === key) this.holding = undefined
    if (!this.isOpen(key)) return
    this.follow()
    this.waitForLock()
  }

  private follow(): void {
    this.parts.solver.stop()
    this.parts.document.setState({ isFollowing: true })
  }

  /** A tab that is out of sight does not wait, or it would take the ward from one that is only being reloaded. */
  private waitForLock(): void {
    this.waiting?.abort()
    const { key, isFollowing } = this.parts.document.state
    if (key === null || !isFollowing || this.holding || this.parts.page.isHidden()) return
    this.waiting = new AbortController()
    void this.parts.storage.tabs
      .lock(key, { signal: this.waiting.signal }, () => this.lose(key))
      .then((release) => this.enqueue(() => this.lead(key, release)))
  }

  private hear({ key, says }: TabNews): void {
    if (!this.isOpen(key)) return
    if (says === 'saved') this.queueCatchUp()
    else if (says === 'handed over') this.onHandedOver?.()
    else if (this.holding?.key === key) {
      this.follow()
      void this.parts.autosave.saveNow().then(() => this.parts.storage.tabs.tell(key, 'handed over'))
    }
  }

  private queueCatchUp(): void {
    if (this.isCatchUpQueued || this.parts.page.isHidden()) return
    this.isCatchUpQueued = true
    this.enqueue(() => {
      this.isCatchUpQueued = false
      return this.catchUp()
    })
  }

  /** Changes of this tab that are not saved are never replaced. Where they clash, saving keeps them apart. */
  private async catchUp(): Promise<void> {
    const { key, isFollowing } = this.parts.document.state
    const stored = key === null ? undefined : this.parts.autosave.storedAs(key)
    if (key === null || !stored || this.parts.autosave.unsavedWard(key)) return
    const isUnchanged = (): boolean =>
      this.isOpen(key) && this.parts.autosave.storedAs(key) === stored && !this.parts.autosave.unsavedWard(key)
    try {
      const summary = await summaryOf(this.parts.storage.database, key)
      if (isFollowing && (!summary || summary.deleted) && isUnchanged()) return this.leaveDeleted()
      if (!summary || summary.serial === stored.serial || !isUnchanged()) return
      const loaded = await loadRecord(this.parts.storage.database, key)
      if (!loaded.standIn && isUnchanged()) this.parts.autosave.openLoaded(key, loaded.ward, loaded.stored)
    } catch {
      // The ward on screen stays. A store that cannot be read cannot be written either, and saving says so.
    }
  }

  private leaveDeleted(): void {
    const { name } = this.parts.document.ward
    this.parts.document.close()
    this.parts.notices.tell(msg`“${name}” was deleted in another tab.`)
    this.parts.screens.show('start')
  }

  private isOpen(key: string): boolean {
    return this.parts.document.state.key === key
  }

  private enqueue(act: () => Promise<void>): void {
    this.queue = this.queue.then(act).catch((error: unknown) => reportError(error))
  }
}
