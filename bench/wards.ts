// Finds a ward by name: a sample, or a public file under WARDROSTER_DATA.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { openFile } from '../src/formats/open-file'
import { findSample } from '../src/samples/catalogue'
import type { Ward } from '../src/ward/schema'

/** The path of something under WARDROSTER_DATA, if it is there. */
export function dataPath(...parts: string[]): string | undefined {
  const path = process.env.WARDROSTER_DATA && join(process.env.WARDROSTER_DATA, ...parts)
  return path && existsSync(path) ? path : undefined
}

export function publicFile(name: string): string | undefined {
  return dataPath('benchmarks', 'wards', name) ?? dataPath('benchmarks', 'scaling', name)
}

export function isAtHand(name: string): boolean {
  return Boolean(findSample(name) ?? publicFile(name))
}

export async function loadWard(name: string): Promise<Ward> {
  const sample = findSample(name)
  if (sample) return sample.load()
  const opened = await openFile(name, readFileSync(publicFile(name) ?? name))
  if (opened.kind !== 'ward') throw new Error(`${name} is not a ward.`)
  return opened.ward
}
