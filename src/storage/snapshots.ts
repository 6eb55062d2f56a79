// Earlier states of a ward. Each is a whole ward file, compressed, and shares nothing with the record or the others.
import { readWard } from '../formats/ward-file'
import type { Ward } from '../ward/schema'
import { allOf, database, send, writeAtOnce } from './database'
import { wardFileBlob } from './file-blob'
import { thinnedOut } from './snapshot-ages'

/** When each of those states was saved, the newest first. */
export async function snapshotTimes(key: string): Promise<number[]> {
  const keys = await (await database()).getAllKeys('snapshots', allOf(key))
  return keys.map(([, savedAt]) => savedAt).reverse()
}

export async function takeSnapshot(key: string, ward: Ward, savedAt: number): Promise<void> {
  const file = await wardFileBlob(ward)
  const bytes = await new Response(file.stream().pipeThrough(new CompressionStream('gzip'))).arrayBuffer()
  await writeAtOnce(['snapshots', 'summaries'], async (transaction) => {
    // She may have erased the ward meanwhile.
    if ((await transaction.objectStore('summaries').count(key)) === 0) return
    const snapshots = transaction.objectStore('snapshots')
    send(snapshots.put(bytes, [key, savedAt]))
    const times = (await snapshots.getAllKeys(allOf(key))).map(([, time]) => time)
    for (const time of thinnedOut(times)) send(snapshots.delete([key, time]))
  })
}

export async function readSnapshot(key: string, savedAt: number): Promise<Ward> {
  const bytes = await (await database()).get('snapshots', [key, savedAt])
  if (!(bytes instanceof ArrayBuffer)) throw new Error('The snapshot is missing.')
  return readWard(await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json())
}

/** Records that were found damaged, each as JSON text, with the time at which it was put aside. */
export async function damagedRecords(key: string): Promise<{ readonly at: number; readonly text: () => string }[]> {
  const { store } = (await database()).transaction('damaged')
  const [keys, values] = await Promise.all([store.getAllKeys(allOf(key)), store.getAll(allOf(key))])
  return keys.map(([, at], index) => ({ at, text: () => JSON.stringify(values[index], null, 1) }))
}
