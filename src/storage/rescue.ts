// A closing page cannot wait for IndexedDB, whereas localStorage writes before it returns. The next page takes it up.
import * as z from 'zod/mini'
import { readWard } from '../formats/ward-file'
import type { Ward } from '../ward/schema'
import { THIS_PAGE, type Stored } from './records'
import { summaryOf } from './summaries'

const PREFIX = 'wardroster unsaved '

const copySchema = z.object({ writer: z.string(), serial: z.number(), ward: z.unknown() })

export interface Rescued {
  readonly key: string
  readonly ward: Ward
  readonly stored: Stored
}

/** Says whether there was room for it. `serial` is that of the save on which it builds. */
export function leaveRescueCopy(key: string, ward: Ward, serial: number): boolean {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify({ writer: THIS_PAGE, serial, ward }))
    return true
  } catch {
    return false
  }
}

export function dropRescueCopy(key: string): void {
  if (rescuedKeys().includes(key)) localStorage.removeItem(PREFIX + key)
}

/** One that cannot be read is left where it is. */
export async function rescueCopies(): Promise<Rescued[]> {
  const copies = await Promise.allSettled(rescuedKeys().map(rescueCopy))
  return copies.flatMap((copy) => (copy.status === 'fulfilled' ? [copy.value] : []))
}

async function rescueCopy(key: string): Promise<Rescued> {
  const { writer, serial, ward } = copySchema.parse(JSON.parse(localStorage.getItem(PREFIX + key) ?? ''))
  const summary = await summaryOf(key).catch(() => undefined)
  // The closing page's last write may have got through without its knowing.
  const stored = { serial: summary?.writer === writer ? summary.serial : serial, savedAt: summary?.savedAt ?? 0 }
  return { key, ward: readWard(ward), stored }
}

function rescuedKeys(): string[] {
  try {
    return Object.keys(localStorage).flatMap((name) => (name.startsWith(PREFIX) ? [name.slice(PREFIX.length)] : []))
  } catch {
    // A browser that forbids storage throws at the very mention of it.
    return []
  }
}
