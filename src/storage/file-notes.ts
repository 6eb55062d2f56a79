// What is remembered of the files that a ward is kept in.
import * as z from 'zod/mini'
import { send, type Database } from './database'

const noteSchema = z.partial(
  z.object({
    /** When it last went into a file, when it first changed after that, and until when no reminder is wanted. */
    filedAt: z.number(),
    behindSince: z.number(),
    quietUntil: z.number(),
    /** The file that is kept up to date. */
    handle: z.custom<FileSystemFileHandle>((value) => value instanceof FileSystemFileHandle),
    /** Of what that file may hold, if nothing else has written to it. */
    digests: z.array(z.string()),
    /** The save that it holds. */
    savedAt: z.number(),
  }),
)

export type FileNote = z.infer<typeof noteSchema>

/** Empty where the store cannot be read. */
export async function fileNoteOf(database: Database, key: string): Promise<FileNote> {
  try {
    return noteSchema.parse(await (await database.open()).get('files', key))
  } catch {
    return {}
  }
}

/** A store that fails must not stop the planner from keeping a file, so this never does. */
export async function changeFileNote(database: Database, key: string, change: FileNote): Promise<void> {
  await database
    .write(['files'], async (transaction) => {
      const files = transaction.objectStore('files')
      send(files.put({ ...noteSchema.safeParse(await files.get(key)).data, ...change }, key))
    })
    .catch(() => undefined)
}
