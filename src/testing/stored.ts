// The store as plain data, to be kept as a fixture and put back.
import type { Connection } from '../storage/database'

type Dump = Record<string, [IDBValidKey, unknown][]>

export async function dumpStore(db: Connection): Promise<string> {
  const dump: Dump = {}
  for (const name of db.objectStoreNames) {
    const [keys, values] = await Promise.all([db.getAllKeys(name), db.getAll(name)])
    dump[name] = keys.map((key, index) => [key, values[index]])
  }
  const bytesAsText = (_: string, value: unknown) =>
    value instanceof ArrayBuffer ? { base64: Buffer.from(value).toString('base64') } : value
  const lines = (rows: unknown[]) => rows.map((row) => `\n  ${JSON.stringify(row, bytesAsText)}`).join()
  return `{${Object.entries(dump)
    .map(([name, rows]) => `\n"${name}": [${lines(rows)}]`)
    .join()}\n}\n`
}

export async function fillStore(db: Connection, text: string): Promise<void> {
  const dump = JSON.parse(text, (_, value: { base64?: string } | null) =>
    value?.base64 ? Uint8Array.from(Buffer.from(value.base64, 'base64')).buffer : value,
  ) as Dump
  for (const name of db.objectStoreNames) {
    for (const [key, value] of dump[name]) await db.put(name, value, key as never)
  }
}
