// The public benchmark files, which are not part of the project. WARDROSTER_DATA names the folder that holds them.
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'

const DATA = process.env.WARDROSTER_DATA

export const HAS_PUBLIC_FILES = Boolean(DATA)

/** The paths of the files in a folder of `benchmarks/`; none without WARDROSTER_DATA. */
export function publicFiles(folder: 'wards' | 'scaling' | 'rosters'): string[] {
  if (!DATA) return []
  const path = join(DATA, 'benchmarks', folder)
  if (!existsSync(path)) throw new Error(`WARDROSTER_DATA is set, but there is no folder ${path}.`)
  return readdirSync(path).map((name) => join(path, name))
}
