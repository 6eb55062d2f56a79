// Her wards in IndexedDB, each under its own key.
import { openDB, type DBSchema, type IDBPDatabase } from 'idb'
import type { Period } from '../ward/calendar'
import type { Ward } from '../ward/schema'
import { wardJson } from './ward-json'

/** Enough to list a ward without loading it. */
export interface StoredWard {
  readonly key: string
  readonly name: string
  readonly period: Period
  /** When it was last opened or changed, in milliseconds since 1970. */
  readonly usedAt: number
  /** She has deleted it, and can still bring it back. */
  readonly deleted?: boolean
}

interface Stores extends DBSchema {
  wards: { key: string; value: unknown }
  summaries: { key: string; value: StoredWard }
}

let opened: Promise<IDBPDatabase<Stores>> | undefined

async function database(): Promise<IDBPDatabase<Stores>> {
  opened ??= openDB<Stores>('wardroster', 1, {
    upgrade(db) {
      db.createObjectStore('wards')
      db.createObjectStore('summaries', { keyPath: 'key' })
    },
  })
  return opened
}

/** Resolves once the ward is committed. */
export async function storeWard(key: string, ward: Ward, usedAt = Date.now()): Promise<void> {
  const transaction = (await database()).transaction(['wards', 'summaries'], 'readwrite')
  await Promise.all([
    transaction.objectStore('wards').put(wardJson(ward), key),
    transaction.objectStore('summaries').put({ key, name: ward.name, period: ward.period, usedAt }),
    transaction.done,
  ])
}

export async function storeSummary(summary: StoredWard): Promise<void> {
  await (await database()).put('summaries', summary)
}

export async function eraseStored(key: string): Promise<void> {
  const transaction = (await database()).transaction(['wards', 'summaries'], 'readwrite')
  await Promise.all([
    transaction.objectStore('wards').delete(key),
    transaction.objectStore('summaries').delete(key),
    transaction.done,
  ])
}

/** Unchecked: it must pass `readWard` like any file. */
export async function storedRecord(key: string): Promise<unknown> {
  const record = await (await database()).get('wards', key)
  return typeof record === 'string' ? JSON.parse(record) : record
}

/** The last one used comes first. */
export async function storedWards(): Promise<StoredWard[]> {
  const summaries = await (await database()).getAll('summaries')
  return summaries.sort((a, b) => b.usedAt - a.usedAt)
}
