// What is known of each stored ward without loading it.
import * as z from 'zod/mini'
import { wardSchema } from '../ward/schema'
import { partsIn, send, type Connection, type Database } from './database'
import { fieldIn, fieldPart } from './parts'

const summarySchema = z.object({
  name: z.string(),
  period: z.optional(wardSchema.shape.period),
  /** When it was last opened or changed, and last changed, in milliseconds since 1970. */
  usedAt: z.number(),
  savedAt: z.number(),
  /** Rises with each save, so that a tab can tell that another has saved since it read the ward. */
  serial: z.number(),
  /** The page that saved it last. */
  writer: z.string(),
  /** It is deleted, and can still be brought back. */
  deleted: z.optional(z.boolean()),
})

export type Summary = z.infer<typeof summarySchema>

export interface StoredWard extends Summary {
  readonly key: string
}

export const NEVER_SAVED: Summary = { name: '', usedAt: 0, savedAt: 0, serial: 0, writer: '' }

/** Undefined for one that is missing or damaged. */
export function readSummary(value: unknown): Summary | undefined {
  return summarySchema.safeParse(value).data
}

export async function summaryOf(database: Database, key: string): Promise<Summary | undefined> {
  return readSummary(await (await database.open()).get('summaries', key))
}

/** Undefined for a ward without one, and where it cannot be read. */
export async function storedIdOf(database: Database, key: string): Promise<string | undefined> {
  try {
    return z.string().parse(JSON.parse(String(await (await database.open()).get('parts', [key, fieldPart('id')]))))
  } catch {
    return undefined
  }
}

/** The last one used comes first. A ward whose summary is lost is listed all the same. */
export async function storedWards(database: Database): Promise<StoredWard[]> {
  const db = await database.open()
  const keys = await Promise.all([db.getAllKeys('summaries'), keysIn(db, 'parts'), keysIn(db, 'snapshots')])
  const wards = await Promise.all(
    [...new Set(keys.flat())].map(async (key) => ({
      ...((await summaryOf(database, key)) ?? (await summaryFromParts(db, key))),
      key,
    })),
  )
  return wards.sort((a, b) => b.usedAt - a.usedAt)
}

export async function changeSummary(
  database: Database,
  key: string,
  change: Pick<Partial<Summary>, 'usedAt' | 'deleted'>,
): Promise<void> {
  const fallback = (await summaryOf(database, key)) ?? (await summaryFromParts(await database.open(), key))
  await database.write(['summaries'], async (transaction) => {
    const summaries = transaction.objectStore('summaries')
    send(summaries.put({ ...(readSummary(await summaries.get(key)) ?? fallback), ...change }, key))
  })
}

async function keysIn(db: Connection, name: 'parts' | 'snapshots'): Promise<string[]> {
  const keys: string[] = []
  let cursor = await db.transaction(name).store.openKeyCursor()
  while (cursor) {
    const [key] = cursor.key
    keys.push(key)
    // The least key after all of this ward's.
    cursor = await cursor.continue([`${key}\0`, -Infinity])
  }
  return keys
}

async function summaryFromParts(db: Connection, key: string): Promise<Summary> {
  try {
    const parts = await partsIn(db.transaction('parts').store, key)
    return (
      readSummary({ ...NEVER_SAVED, name: fieldIn(parts, 'name'), period: fieldIn(parts, 'period') }) ?? NEVER_SAVED
    )
  } catch {
    return NEVER_SAVED
  }
}
