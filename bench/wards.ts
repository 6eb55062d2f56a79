// Finds a ward by name: a sample, or a public file under WARDROSTER_DATA, with or without its extension.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Papa from 'papaparse'
import { openFile } from '../src/formats/open-file'
import { findSample } from '../src/samples/catalogue'
import type { Ward } from '../src/ward/schema'
import { note } from './table'

/** A line of `best-known.csv`: the best penalty known, and those of published methods. */
export interface Published {
  readonly instance: string
  readonly best_known: number
  readonly ejection_chain_60min: number | null
  readonly ip_vns_10min: number | null
}

/** The path of something under WARDROSTER_DATA, if it is there. */
function dataPath(...parts: string[]): string | undefined {
  const path = process.env.WARDROSTER_DATA && join(process.env.WARDROSTER_DATA, ...parts)
  return path && existsSync(path) ? path : undefined
}

export function publicFile(name: string): string | undefined {
  const files = [name, `${name}.txt`, `${name}.ros`]
  return files
    .flatMap((file) => ['wards', 'scaling'].map((folder) => dataPath('benchmarks', folder, file)))
    .find(Boolean)
}

export function shortName(name: string): string {
  return name.replace(/\.(ros|txt)$/, '')
}

/** The wards that can be loaded. A note names the others. */
export function atHand(names: readonly string[]): string[] {
  const missing = names.filter((name) => !findSample(name) && !publicFile(name))
  if (missing.length > 0) note(`Skipped, as neither a sample nor under WARDROSTER_DATA: ${missing.join(', ')}.`)
  return names.filter((name) => !missing.includes(name))
}

export function published(): Published[] {
  const path = dataPath('benchmarks', 'best-known.csv')
  const text = path ? readFileSync(path, 'utf8') : ''
  return Papa.parse<Published>(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data
}

export function bestKnownOf(name: string): number | undefined {
  return published().find(({ instance }) => instance === shortName(name))?.best_known
}

export async function loadWard(name: string): Promise<Ward> {
  const sample = findSample(name)
  if (sample) return sample.load()
  const path = publicFile(name) ?? name
  const opened = await openFile(path, readFileSync(path))
  if (opened.kind !== 'ward') throw new Error(`${name} is not a ward.`)
  return opened.ward
}
