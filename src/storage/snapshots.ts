// Earlier states of a ward. Each is a whole ward file, compressed, and shares nothing with the record or the others.
import { readWard } from '../formats/ward-file'
import type { Ward } from '../ward/schema'
import { allOf, send, type Database } from './database'
import { wardFileBlob } from './file-blob'
import { thinnedOut } from './snapshot-ages'

/** When each of those states was saved, the newest first. */
export async function snapshotTimes(database: Database, key: string): Promise<number[]> {
  const keys = await (await database.open()).getAllKeys('snapshots', allOf(key))
  return keys.map(([, savedAt]) => savedAt).reverse()
}

export async function takeSnapshot(database: Database, key: string, ward: Ward, savedAt: number): Promise<void> {
  const file = await wardFileBlob(ward)
  const bytes = await new Response(file.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer()
  await database.write(['snapshots', 'summaries'], async (transaction) => {
    // The ward may have been erased meanwhile.
    if ((await transaction.objectStore('summaries').count(key)) === 0) return
    const snapshots = transaction.objectStore('snapshots')
    send(snapshots.put(bytes, [key, savedAt]))
    const times = (await snapshots.getAllKeys(allOf(key))).map(([, time]) => time)
    for (const time of thinnedOut(times)) send(snapshots.delete([key, time]))
  })
}

export async function readSnapshot(database: Database, key: string, savedAt: number): Promise<Ward> {
  const bytes = await (await database.open()).get('snapshots', [key, savedAt])
  if (!(bytes instanceof ArrayBuffer)) throw new Error('The snapshot is missing.')
  return readWard(await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json())
}

/** Records that were found damaged, each as JSON text, with the time at which it was put aside. */
export async function damagedRecords(
  database: Database,
  key: string,
): Promise<{ readonly at: number; readonly text: () => string }[]> {
  const { store } = (await database.open()).transaction('damaged')
  const [keys, values] = await Promise.all([store.getAllKeys(allOf(key)), store.getAll(allOf(key))])
  return keys.map(([, at], index) => ({ at, text: () => JSON.stringify(values[index], null, 1) }))
}
