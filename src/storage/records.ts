// Writing a ward to the store. A write never covers a save that this page has not seen.
import { resultInSlices } from '../slicing/slices'
import type { Ward } from '../ward/schema'
import { STORES, allOf, newId, send, type Database } from './database'
import { changedParts, type Parts } from './parts'
import { readSummary, type Summary } from './summaries'

/** What this page last read from the store, or wrote to it. */
export interface Stored {
  readonly serial: number
  readonly savedAt: number
  /** Absent where the parts do not hold the ward as it was read, so that it is next written whole. */
  readonly ward?: Ward
  /** Parts that could not be read. The next write puts them aside before it replaces them. */
  readonly damaged?: Parts
}

/** Another tab has saved the ward since this one read it. */
export class OvertakenError extends Error {}

export function newKey(): string {
  return `ward ${newId()}`
}

export async function writeRecord(
  database: Database,
  key: string,
  ward: Ward,
  now: number,
  over?: Stored,
  usedAt?: number,
): Promise<Stored> {
  const changes = await resultInSlices(changedParts(over?.ward, ward))
  const written = await database.write(['summaries', 'parts', 'spares', 'damaged'], async (transaction) => {
    const summaries = transaction.objectStore('summaries')
    const found = readSummary(await summaries.get(key))
    if (found && found.serial !== (over?.serial ?? 0)) throw new OvertakenError()
    if (!found && over?.ward) return undefined
    // Snapshots are keyed by it, so it rises even where the clock does not.
    const savedAt = Math.max(now, (over?.savedAt ?? 0) + 1)
    const serial = (over?.serial ?? 0) + 1
    if (over?.damaged) send(transaction.objectStore('damaged').put([...over.damaged], [key, savedAt]))
    for (const store of [transaction.objectStore('parts'), transaction.objectStore('spares')]) {
      if (!over?.ward) send(store.delete(allOf(key)))
      for (const [name, text] of changes) {
        send(text === undefined ? store.delete([key, name]) : store.put(text, [key, name]))
      }
    }
    const { name, period } = ward
    const summary: Summary = { name, period, usedAt: usedAt ?? savedAt, savedAt, serial, writer: database.writer }
    send(summaries.put(summary, key))
    return { ward, serial, savedAt }
  })
  // The store was cleared under the open page, so the changes alone would not do.
  return written ?? writeRecord(database, key, ward, now, over && { ...over, ward: undefined }, usedAt)
}

export async function eraseRecord(database: Database, key: string): Promise<void> {
  await database.write([...STORES], async (transaction) => {
    await Promise.all([
      ...(['summaries', 'files'] as const).map((name) => transaction.objectStore(name).delete(key)),
      ...(['parts', 'spares', 'snapshots', 'damaged'] as const).map((name) =>
        transaction.objectStore(name).delete(allOf(key)),
      ),
    ])
  })
}
