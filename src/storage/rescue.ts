// A closing page cannot wait for IndexedDB, whereas localStorage writes before it returns. The next page takes it up.
import * as z from 'zod/mini'
import { readWard } from '../formats/ward-file'
import type { Ward } from '../ward/schema'
import type { Stored } from './records'
import { summaryOf } from './summaries'
import type { WardStorage } from './ward-storage'

const PREFIX = 'wardroster unsaved '

const copySchema = z.object({ writer: z.string(), serial: z.number(), ward: z.unknown() })

interface Rescued {
  readonly key: string
  readonly ward: Ward
  readonly stored: Stored
}

/** Says whether there was room for it. `serial` is that of the save on which it builds. */
export function leaveRescueCopy({ local, database }: WardStorage, key: string, ward: Ward, serial: number): boolean {
  return local.set(PREFIX + key, JSON.stringify({ writer: database.writer, serial, ward }))
}

export function dropRescueCopy({ local }: WardStorage, key: string): void {
  local.set(PREFIX + key, undefined)
}

/** One that cannot be read is left where it is. */
export async function rescueCopies(storage: WardStorage): Promise<Rescued[]> {
  const names = storage.local.keys().filter((name) => name.startsWith(PREFIX))
  const copies = await Promise.allSettled(names.map((name) => rescueCopy(storage, name.slice(PREFIX.length))))
  return copies.flatMap((copy) => (copy.status === 'fulfilled' ? [copy.value] : []))
}

async function rescueCopy({ local, database }: WardStorage, key: string): Promise<Rescued> {
  const { writer, serial, ward } = copySchema.parse(JSON.parse(local.get(PREFIX + key) ?? ''))
  const summary = await summaryOf(database, key).catch(() => undefined)
  // The closing page's last write may have got through without its knowing.
  const stored = { serial: summary?.writer === writer ? summary.serial : serial, savedAt: summary?.savedAt ?? 0 }
  return { key, ward: readWard(ward), stored }
}
