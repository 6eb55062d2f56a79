// A browser can lose all that it stores. The planner is reminded when changes have been nowhere else for too long.
import { create } from 'zustand'
import { changeFileNote, fileNoteOf, type FileNote } from '../../storage/file-notes'
import type { Ward } from '../../ward/schema'
import { useDocument } from '../document'
import { storageRisk, type StorageRisk } from './storage-risk'

type Times = Pick<FileNote, 'filedAt' | 'behindSince' | 'quietUntil'>

interface ReminderState extends Times {
  /** Undefined until the browser has answered. */
  readonly risk?: StorageRisk
  readonly isDue: boolean
}

export const useFileReminder = create<ReminderState>(() => ({ isDue: false }))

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

let hasAskedToPersist = false

export function remindOfFile(): void {
  useDocument.subscribe(({ key, ward, isFollowing }, before) => {
    if (key === null) return
    if (key !== before.key || isFollowing !== before.isFollowing) void readTimes(key)
    else if (ward !== before.ward && !isFollowing) noteChange()
  })
  void storageRisk(false).then((risk) => show({ risk }))
  setInterval(() => show({}), MINUTE)
}

export function wardFileName({ name }: Ward): string {
  return `${name || 'Ward'}.ward.json`
}

/** For once the file exists. The ward may have been changed or left while it was being written. */
export function noteFiled(key: string, filed: Ward): void {
  const open = useDocument.getState()
  const isBehind = open.key === key && open.ward !== filed
  note(key, { filedAt: Date.now(), behindSince: isBehind ? Date.now() : undefined })
}

/** Returns the function that takes `noteFiled` back, for a download that did not arrive. */
export async function noteDownload(key: string, filed: Ward): Promise<() => void> {
  const open = useFileReminder.getState()
  const { filedAt } = useDocument.getState().key === key ? open : await fileNoteOf(key)
  noteFiled(key, filed)
  return () => note(key, { filedAt, behindSince: 0, quietUntil: undefined })
}

/** The open ward holds work that is in no file. */
export function noteChange(): void {
  const { key } = useDocument.getState()
  if (key !== null && useFileReminder.getState().behindSince === undefined) note(key, { behindSince: Date.now() })
  // Firefox puts the question to the planner, so it waits until there is something to keep.
  if (!hasAskedToPersist) void storageRisk(true).then((risk) => show({ risk }))
  hasAskedToPersist = true
}

export function putOffReminder(): void {
  const { key } = useDocument.getState()
  const { risk = 'none' } = useFileReminder.getState()
  if (key !== null) note(key, { quietUntil: Date.now() + WAITS_MS[risk].putOff })
}

async function readTimes(key: string): Promise<void> {
  show({ filedAt: undefined, behindSince: undefined, quietUntil: undefined })
  const { filedAt, behindSince, quietUntil } = await fileNoteOf(key)
  if (useDocument.getState().key !== key) return
  show({ filedAt, quietUntil, behindSince: behindSince ?? useFileReminder.getState().behindSince })
}

function note(key: string, change: Times): void {
  if (useDocument.getState().key === key) show(change)
  void changeFileNote(key, change)
}

function show(change: Partial<ReminderState>): void {
  const {
    filedAt,
    behindSince = Infinity,
    quietUntil = 0,
    risk = 'none',
  } = { ...useFileReminder.getState(), ...change }
  const { first, later } = WAITS_MS[risk]
  const dueAt = Math.max(quietUntil, behindSince + (filedAt === undefined ? first : later))
  useFileReminder.setState({ ...change, isDue: Date.now() >= dueAt })
}
