import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { FileError } from '../formats/file-error'
import { openFile } from '../formats/open-file'
import type { CodeRoster } from '../ward/cells'
import type { Ward } from '../ward/schema'

type Content = string | Uint8Array

function bytesOf(content: Content): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : content
}

export function fixturePath(name: string): string {
  return fileURLToPath(new URL(`../formats/fixtures/${name}`, import.meta.url))
}

export function fixture(name: string): string {
  return readFileSync(fixturePath(name), 'utf8')
}

export async function openWard(content: Content): Promise<Ward> {
  const opened = await openFile('ward', bytesOf(content))
  if (opened.kind !== 'ward') throw new Error('The file is a roster, not a ward.')
  return opened.ward
}

export async function openRoster(content: Content, ward: Ward): Promise<CodeRoster> {
  const opened = await openFile('roster', bytesOf(content), ward)
  if (opened.kind !== 'roster') throw new Error('The file is a ward, not a roster.')
  return opened.roster
}

/** The sentence with which a file is refused. */
export async function refusalOf(content: Content, open?: Ward): Promise<string> {
  try {
    await openFile('file', bytesOf(content), open)
  } catch (error) {
    if (error instanceof FileError) return error.message
    throw error
  }
  throw new Error('The file was opened.')
}
