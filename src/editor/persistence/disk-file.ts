// Keeps a ward file of the planner's choosing up to date, in browsers that let a page write to the disk.
import { msg } from '@lingui/core/macro'
import { wardFileBlob } from '../../storage/file-blob'
import { changeFileNote, fileNoteOf } from '../../storage/file-notes'
import type { Ward } from '../../ward/schema'
import type { OpenDocument } from '../document'
import type { Environment } from '../environment'
import type { Notices } from '../notices'
import { Store } from '../store'
import type { Autosave } from './autosave'
import { wardFileName, type FileReminder } from './file-reminder'

declare global {
  interface Window {
    showSaveFilePicker?: (options: { suggestedName: string }) => Promise<FileSystemFileHandle>
  }
  interface FileSystemHandle {
    queryPermission(options: { mode: 'readwrite' }): Promise<PermissionState>
    requestPermission(options: { mode: 'readwrite' }): Promise<PermissionState>
  }
}

export type DiskFault = 'not allowed' | 'changed' | 'failed'

interface DiskFileState {
  /** Absent while no file is kept. */
  readonly name?: string
  readonly isBehind?: boolean
  /** The file is being read, to see whether it still holds what was written. */
  readonly isChecking?: boolean
  readonly fault?: DiskFault
}

/** What the file of the ward with this key held when it was read. */
export interface DiskContents {
  readonly key: string
  readonly file: File
  readonly digest: string
}

interface Link {
  readonly key: string
  readonly handle: FileSystemFileHandle
  /** Of the contents that may be overwritten. Undefined for a file that was just chosen, whatever it holds. */
  digests?: string[]
  written?: Ward
}

const WRITING = { mode: 'readwrite' } as const
const LEAST_WAIT_MS = 1500
/** A long ward waits this many times as long as its last write took. */
const WAIT_PER_WRITE = 10

type Parts = Environment &
  Readonly<{ document: OpenDocument; notices: Notices; autosave: Autosave; fileReminder: FileReminder }>

export class DiskFile extends Store<DiskFileState> {
  private link: Link | undefined
  private timer: ReturnType<typeof setTimeout> | undefined
  private writing = Promise.resolve()
  private waitMs = LEAST_WAIT_MS

  constructor(private readonly parts: Parts) {
    super({})
    parts.document.subscribe(({ key, ward, isFollowing }, before) => {
      if (key !== before.key || isFollowing !== before.isFollowing) {
        if (this.link && key !== before.key) this.queueWrite(this.link, before.ward)
        this.linkTo(undefined)
        if (key !== null && !isFollowing) void this.readLink(key)
      } else if (ward !== before.ward) this.writeSoon()
    })
  }

  async choose(): Promise<void> {
    const { key, ward } = this.parts.document.state
    try {
      const handle = await window.showSaveFilePicker?.({ suggestedName: wardFileName(ward) })
      if (!handle || key === null || key !== this.parts.document.state.key) return
      await changeFileNote(this.parts.storage.database, key, { handle, digests: undefined, savedAt: undefined })
      this.linkTo({ key, handle })
      this.sync()
    } catch (error) {
      if (error instanceof Error && error.name === 'AbortError') return
      this.parts.notices.warn(
        msg`This browser would not let Wardroster keep a file. Nothing was lost. Use Save file instead.`,
      )
    }
  }

  /** The browser asks the planner, and only upon a click. */
  async allow(): Promise<void> {
    await this.link?.handle.requestPermission(WRITING).catch(() => undefined)
    this.sync()
  }

  stop(): void {
    if (this.link)
      void changeFileNote(this.parts.storage.database, this.link.key, {
        handle: undefined,
        digests: undefined,
        savedAt: undefined,
      })
    this.linkTo(undefined)
  }

  async read(): Promise<DiskContents> {
    if (!this.link) throw new Error('No file is kept.')
    const { key, handle } = this.link
    const file = await handle.getFile()
    return { key, file, digest: await digestOf(file) }
  }

  /** Only those very contents: a file that has changed once more is asked about again. */
  allowOverwriting({ key, digest }: DiskContents): void {
    if (this.link?.key !== key) return
    this.link.digests = [digest]
    this.link.written = undefined
    this.sync()
  }

  /** Reads the file, and writes to it if it is behind and nothing else has changed it. */
  sync(): void {
    clearTimeout(this.timer)
    this.timer = undefined
    if (!this.link) return
    this.setState({ isChecking: true })
    this.queueWrite(this.link, this.parts.document.state.ward)
  }

  private async readLink(key: string): Promise<void> {
    const { handle, digests, savedAt } = await fileNoteOf(this.parts.storage.database, key)
    const now = this.parts.document.state
    if (!handle || now.key !== key || now.isFollowing) return
    const stored = this.parts.autosave.storedAs(key)
    const written = savedAt === stored?.savedAt ? stored?.ward : undefined
    // A `savedAt` shows that the last write ended, so an earlier version in the file was put back by someone.
    this.linkTo({ key, handle, digests: savedAt === undefined ? digests : digests?.slice(-1), written })
    this.sync()
  }

  private linkTo(next: Link | undefined): void {
    this.link = next
    this.setState({ name: next?.handle.name, isBehind: next && this.isBehind(next) }, true)
  }

  private isBehind({ written }: Link): boolean {
    return written !== this.parts.document.state.ward
  }

  private writeSoon(): void {
    if (!this.link || !this.isBehind(this.link)) return
    this.setState({ isBehind: true })
    this.timer ??= setTimeout(() => this.sync(), this.waitMs)
  }

  private queueWrite(to: Link, ward: Ward): void {
    const turn = this.writing.then(async () => {
      const start = this.parts.clock.elapsed()
      const fault = await this.write(to, ward).catch((): DiskFault => 'failed')
      this.waitMs = Math.max(LEAST_WAIT_MS, WAIT_PER_WRITE * (this.parts.clock.elapsed() - start))
      if (this.link === to) this.setState({ fault, isBehind: this.isBehind(to), isChecking: this.writing !== turn })
    })
    this.writing = turn
  }

  private async write(to: Link, ward: Ward): Promise<DiskFault | undefined> {
    const { key, handle } = to
    if ((await handle.queryPermission(WRITING)) !== 'granted') return 'not allowed'
    if (to.written === ward && to.digests?.at(-1) === (await digestOf(await handle.getFile()))) return undefined
    to.written = undefined
    const file = await wardFileBlob(ward)
    const wanted = await digestOf(file)
    const found = await digestOf(await handle.getFile())
    if (found !== wanted) {
      if (to.digests && !to.digests.includes(found)) return 'changed'
      // Noted first, so that a page which dies in the middle knows the file either way.
      to.digests = [found, wanted]
      await changeFileNote(this.parts.storage.database, key, { digests: to.digests, savedAt: undefined })
      // The browser writes beside the file and swaps the two at the close, so it is never half written.
      await file.stream().pipeTo(await handle.createWritable())
    }
    to.digests = [wanted]
    to.written = ward
    const stored = this.parts.autosave.storedAs(key)
    await changeFileNote(this.parts.storage.database, key, {
      digests: to.digests,
      savedAt: stored?.ward === ward ? stored.savedAt : undefined,
    })
    this.parts.fileReminder.noteFiled(key, ward)
    return undefined
  }
}

export function canKeepDiskFile(): boolean {
  return window.showSaveFilePicker !== undefined
}

async function digestOf(file: Blob): Promise<string> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', await file.arrayBuffer())).join()
}
