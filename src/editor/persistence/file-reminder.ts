// A browser can lose all that it stores. The planner is reminded when changes have been nowhere else for too long.
import { t } from '@lingui/core/macro'
import { changeFileNote, fileNoteOf, type FileNote } from '../../storage/file-notes'
import type { StorageRisk } from '../../storage/storage-risk'
import type { Ward } from '../../ward/schema'
import type { OpenDocument } from '../document'
import type { Environment } from '../environment'
import { Store } from '../store'

type Times = Pick<FileNote, 'filedAt' | 'behindSince' | 'quietUntil'>

interface ReminderState extends Times {
  /** Undefined until the browser has answered. */
  readonly risk?: StorageRisk
  readonly isDue: boolean
}

const MINUTE = 60_000
const DAY = 24 * 60 * MINUTE
/**
 * Before the first reminder, before later ones, and after one is put off. Some hospital browsers are wiped whenever they
 * close, so the first always comes within a sitting. Where a week's absence deletes the ward, all of them do.
 */
const WAITS_MS: Readonly<Record<StorageRisk, { first: number; later: number; putOff: number }>> = {
  none: { first: 20 * MINUTE, later: DAY, putOff: DAY },
  'when full': { first: 2 * MINUTE, later: DAY, putOff: DAY },
  weekly: { first: 0, later: 0, putOff: 20 * MINUTE },
}

export class FileReminder extends Store<ReminderState> {
  private hasAskedToPersist = false

  constructor(private readonly parts: Environment & { readonly document: OpenDocument }) {
    super({ isDue: false })
    parts.document.subscribe(({ key, ward, isFollowing }, before) => {
      if (key === null) return
      if (key !== before.key || isFollowing !== before.isFollowing) void this.readTimes(key)
      else if (ward !== before.ward && !isFollowing) this.noteChange()
    })
    void parts.page.storageRisk(false).then((risk) => this.update({ risk }))
  }

  /** For once the file exists. The ward may have been changed or left while it was being written. */
  noteFiled(key: string, filed: Ward): void {
    const open = this.parts.document.state
    const isBehind = open.key === key && open.ward !== filed
    this.note(key, { filedAt: this.parts.clock.now(), behindSince: isBehind ? this.parts.clock.now() : undefined })
  }

  /** Returns the function that takes `noteFiled` back, for a download that did not arrive. */
  async noteDownload(key: string, filed: Ward): Promise<() => void> {
    const { document, storage } = this.parts
    const { filedAt } = document.state.key === key ? this.state : await fileNoteOf(storage.database, key)
    this.noteFiled(key, filed)
    return () => this.note(key, { filedAt, behindSince: 0, quietUntil: undefined })
  }

  /** The open ward holds work that is in no file. */
  noteChange(): void {
    const { key } = this.parts.document.state
    if (key !== null && this.state.behindSince === undefined) this.note(key, { behindSince: this.parts.clock.now() })
    // Firefox puts the question to the planner, so it waits until there is something to keep.
    if (!this.hasAskedToPersist) void this.parts.page.storageRisk(true).then((risk) => this.update({ risk }))
    this.hasAskedToPersist = true
  }

  putOff(): void {
    const { key } = this.parts.document.state
    const { risk = 'none' } = this.state
    if (key !== null) this.note(key, { quietUntil: this.parts.clock.now() + WAITS_MS[risk].putOff })
  }

  /** With no change, it only looks at the time. */
  update(change: Partial<ReminderState> = {}): void {
    const { filedAt, behindSince = Infinity, quietUntil = 0, risk = 'none' } = { ...this.state, ...change }
    const { first, later } = WAITS_MS[risk]
    const dueAt = Math.max(quietUntil, behindSince + (filedAt === undefined ? first : later))
    this.setState({ ...change, isDue: this.parts.clock.now() >= dueAt })
  }

  private async readTimes(key: string): Promise<void> {
    this.update({ filedAt: undefined, behindSince: undefined, quietUntil: undefined })
    const { filedAt, behindSince, quietUntil } = await fileNoteOf(this.parts.storage.database, key)
    if (this.parts.document.state.key !== key) return
    this.update({ filedAt, quietUntil, behindSince: behindSince ?? this.state.behindSince })
  }

  private note(key: string, change: Times): void {
    if (this.parts.document.state.key === key) this.update(change)
    void changeFileNote(this.parts.storage.database, key, change)
  }
}

export function wardFileName({ name }: Ward): string {
  return `${name || t`Ward`}.ward.json`
}
