// Reading a ward from the store: its record, or else the spare copy, or else the last good snapshot.
import { NewerVersionError } from '../formats/file-error'
import { readWard } from '../formats/ward-file'
import { VERSION, type Ward } from '../ward/schema'
import { partsIn, type Database } from './database'
import { fieldIn, joinParts, type Parts } from './parts'
import type { Stored } from './records'
import { readSnapshot, snapshotTimes } from './snapshots'
import { readSummary } from './summaries'

export interface Loaded {
  readonly ward: Ward
  readonly stored: Stored
  /** Where the record was damaged: what stands in for it, and when that was saved. */
  readonly standIn?: { readonly from: 'spare' | 'snapshot'; readonly savedAt: number }
}

interface Copy {
  readonly parts: Parts
  readonly stamp: Stored
}

/** It changes nothing. A ward from a newer Wardroster is not damaged, so nothing older stands in for it. */
export async function loadRecord(database: Database, key: string): Promise<Loaded> {
  // A read can fail for a moment. That may lead to the spare copy, which is as new, but never to a snapshot.
  const record = await copyIn(database, 'parts', key).catch(() => undefined)
  const ward = record && (await unlessDamaged(() => readWard(joinParts(record.parts))))
  if (ward) {
    const isAsStored = fieldIn(record.parts, 'version') === VERSION
    return { ward, stored: { ...record.stamp, ward: isAsStored ? ward : undefined } }
  }
  const spare = await copyIn(database, 'spares', key)
  const stored = { ...spare.stamp, damaged: record?.parts.size ? record.parts : spare.parts }
  const same = await unlessDamaged(() => readWard(joinParts(spare.parts)))
  if (same) return { ward: same, stored, standIn: { from: 'spare', savedAt: stored.savedAt } }
  for (const savedAt of await snapshotTimes(database, key)) {
    const earlier = await unlessDamaged(() => readSnapshot(database, key, savedAt))
    if (earlier) return { ward: earlier, stored, standIn: { from: 'snapshot', savedAt } }
  }
  throw new Error('No copy of the ward can be read.')
}

async function copyIn(database: Database, name: 'parts' | 'spares', key: string): Promise<Copy> {
  const transaction = (await database.open()).transaction(['summaries', name])
  const [summary, parts] = await Promise.all([
    transaction.objectStore('summaries').get(key),
    partsIn(transaction.objectStore(name), key),
    transaction.done,
  ])
  const { serial = 0, savedAt = 0 } = readSummary(summary) ?? {}
  return { parts, stamp: { serial, savedAt } }
}

async function unlessDamaged(read: () => Ward | Promise<Ward>): Promise<Ward | undefined> {
  try {
    return await read()
  } catch (error) {
    if (error instanceof NewerVersionError) throw error
    return undefined
  }
}
