// Keeps a ward file of her choosing up to date, in browsers that let a page write to the disk.
import { create } from 'zustand'
import { wardFileBlob } from '../../storage/file-blob'
import { changeFileNote, fileNoteOf } from '../../storage/file-notes'
import type { Ward } from '../../ward/schema'
import { useDocument } from '../document'
import { warn } from '../notices'
import { noteFiled, wardFileName } from './file-reminder'
import { storedAs } from './saving'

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

export interface DiskFileState {
  /** Absent while no file is kept. */
  readonly name?: string
  readonly isBehind?: boolean
  /** The file is being read, to see whether it still holds what was written. */
  readonly isChecking?: boolean
  readonly fault?: DiskFault
}

export const useDiskFile = create<DiskFileState>(() => ({}))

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

let link: Link | undefined
let timer: ReturnType<typeof setTimeout> | undefined
let writing = Promise.resolve()
let waitMs = LEAST_WAIT_MS

export function canKeepDiskFile(): boolean {
  return window.showSaveFilePicker !== undefined
}

export function keepDiskFile(): void {
  useDocument.subscribe(({ key, ward, isFollowing }, before) => {
    if (key !== before.key || isFollowing !== before.isFollowing) {
      if (link && key !== before.key) syncInTurn(link, before.ward)
      linkTo(undefined)
      if (key !== null && !isFollowing) void readLink(key)
    } else if (ward !== before.ward) writeSoon()
  })
  document.addEventListener('visibilitychange', syncDiskFile)
  // The file is changed in another window, which need not hide this one.
  addEventListener('focus', syncDiskFile)
}

export async function chooseDiskFile(): Promise<void> {
  const { key, ward } = useDocument.getState()
  try {
    const handle = await window.showSaveFilePicker?.({ suggestedName: wardFileName(ward) })
    if (!handle || key === null || key !== useDocument.getState().key) return
    await changeFileNote(key, { handle, digests: undefined, savedAt: undefined })
    linkTo({ key, handle })
    syncDiskFile()
  } catch (error) {
    if (error instanceof Error && error.name === 'AbortError') return
    warn('This browser would not let Wardroster keep a file. Nothing was lost. Use Save file instead.')
  }
}

/** The browser asks her, and only upon a click. */
export async function allowDiskFile(): Promise<void> {
  await link?.handle.requestPermission(WRITING).catch(() => undefined)
  syncDiskFile()
}

export function stopDiskFile(): void {
  if (link) void changeFileNote(link.key, { handle: undefined, digests: undefined, savedAt: undefined })
  linkTo(undefined)
}

export async function readDiskFile(): Promise<DiskContents> {
  if (!link) throw new Error('No file is kept.')
  const { key, handle } = link
  const file = await handle.getFile()
  return { key, file, digest: await digestOf(file) }
}

/** Only those very contents: a file that has changed once more is asked about again. */
export function allowOverwriting({ key, digest }: DiskContents): void {
  if (link?.key !== key) return
  link.digests = [digest]
  link.written = undefined
  syncDiskFile()
}

/** Reads the file, and writes to it if it is behind and nothing else has changed it. */
export function syncDiskFile(): void {
  clearTimeout(timer)
  timer = undefined
  if (!link) return
  useDiskFile.setState({ isChecking: true })
  syncInTurn(link, useDocument.getState().ward)
}

async function readLink(key: string): Promise<void> {
  const { handle, digests, savedAt } = await fileNoteOf(key)
  const now = useDocument.getState()
  if (!handle || now.key !== key || now.isFollowing) return
  const stored = storedAs(key)
  const written = savedAt === stored?.savedAt ? stored?.ward : undefined
  // A `savedAt` shows that the last write ended, so an earlier version in the file was put back by someone.
  linkTo({ key, handle, digests: savedAt === undefined ? digests : digests?.slice(-1), written })
  syncDiskFile()
}

function linkTo(next: Link | undefined): void {
  link = next
  useDiskFile.setState({ name: next?.handle.name, isBehind: next && isBehind(next) }, true)
}

function isBehind({ written }: Link): boolean {
  return written !== useDocument.getState().ward
}

function writeSoon(): void {
  if (!link || !isBehind(link)) return
  useDiskFile.setState({ isBehind: true })
  timer ??= setTimeout(syncDiskFile, waitMs)
}

function syncInTurn(to: Link, ward: Ward): void {
  const turn = writing.then(async () => {
    const start = performance.now()
    const fault = await sync(to, ward).catch((): DiskFault => 'failed')
    waitMs = Math.max(LEAST_WAIT_MS, WAIT_PER_WRITE * (performance.now() - start))
    if (link === to) useDiskFile.setState({ fault, isBehind: isBehind(to), isChecking: writing !== turn })
  })
  writing = turn
}

async function sync(to: Link, ward: Ward): Promise<DiskFault | undefined> {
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
    await changeFileNote(key, { digests: to.digests, savedAt: undefined })
    // The browser writes beside the file and swaps the two at the close, so it is never half written.
    await file.stream().pipeTo(await handle.createWritable())
  }
  to.digests = [wanted]
  to.written = ward
  const stored = storedAs(key)
  await changeFileNote(key, { digests: to.digests, savedAt: stored?.ward === ward ? stored.savedAt : undefined })
  noteFiled(key, ward)
  return undefined
}

async function digestOf(file: Blob): Promise<string> {
  return new Uint8Array(await crypto.subtle.digest('SHA-256', await file.arrayBuffer())).join()
}
