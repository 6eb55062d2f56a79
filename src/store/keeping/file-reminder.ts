// A browser can lose all that it stores. She is reminded when changes have been nowhere else for too long.
import { create } from 'zustand'
import type { Ward } from '../../ward/schema'
import { useDocument } from '../document'
import { changeFileNote, fileNoteOf, type FileNote } from '../storage/file-notes'

type Times = Pick<FileNote, 'filedAt' | 'behindSince' | 'quietUntil'>

export const useFileReminder = create<Times & { readonly isDue: boolean }>(() => ({ isDue: false }))

const MINUTE = 60_000
const DAY = 24 * 60 * MINUTE
/** Some hospital browsers are wiped whenever they close, so the first reminder comes while she is still at work. */
const FIRST_WAIT_MS = 20 * MINUTE

let hasAskedToPersist = false

export function remindOfFile(): void {
  useDocument.subscribe(({ key, ward, isFollowing }, before) => {
    if (key === null) return
    if (key !== before.key || isFollowing !== before.isFollowing) void readTimes(key)
    else if (ward !== before.ward && !isFollowing) noteChange()
  })
  setInterval(() => show({}), MINUTE)
}

export function wardFileName({ name }: Ward): string {
  return `${name || 'Ward'}.ward.json`
}

export function noteFiled(): void {
  note({ filedAt: Date.now(), behindSince: undefined })
}

export function remindTomorrow(): void {
  note({ quietUntil: Date.now() + DAY })
}

async function readTimes(key: string): Promise<void> {
  show({ filedAt: undefined, behindSince: undefined, quietUntil: undefined })
  const { filedAt, behindSince, quietUntil } = await fileNoteOf(key)
  if (useDocument.getState().key !== key) return
  show({ filedAt, quietUntil, behindSince: behindSince ?? useFileReminder.getState().behindSince })
}

function noteChange(): void {
  if (useFileReminder.getState().behindSince === undefined) note({ behindSince: Date.now() })
  // Firefox puts the question to her, so it waits until she has something to keep. Plain HTTP has no `storage`.
  if (!hasAskedToPersist && 'storage' in navigator) navigator.storage.persist().catch(() => false)
  hasAskedToPersist = true
}

function note(change: Times): void {
  const { key } = useDocument.getState()
  show(change)
  if (key !== null) void changeFileNote(key, change)
}

function show(change: Times): void {
  const { filedAt, behindSince = Infinity, quietUntil = 0 } = { ...useFileReminder.getState(), ...change }
  const dueAt = Math.max(quietUntil, behindSince + (filedAt === undefined ? FIRST_WAIT_MS : DAY))
  useFileReminder.setState({ ...change, isDue: Date.now() >= dueAt })
}
