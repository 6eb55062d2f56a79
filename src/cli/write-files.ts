import { msg, t } from '@lingui/core/macro'
import { constants, type Stats } from 'node:fs'
import { access, realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, extname } from 'node:path'
import { decodeText } from '../formats/decode'
import { isRecord, parseJson } from '../formats/json'
import { wardFileText } from '../formats/ward-file'
import type { Text } from '../messages/message'
import { FORMAT, VERSION, type Ward } from '../ward/schema'
import { CommandError, codeOf } from './command-error'
import { bytesOf } from './read-files'

const CAUSES: Readonly<Record<string, Text>> = {
  ENOENT: msg`its folder does not exist`,
  ENOTDIR: msg`its folder does not exist`,
  EACCES: msg`you do not have permission`,
  EPERM: msg`you do not have permission`,
  EROFS: msg`the disk is read-only`,
  ENOSPC: msg`the disk is full`,
}

/** Finds out before a long solve whether its result can be written. */
export async function checkWritable(path: string): Promise<void> {
  if (path === '') throw new CommandError(t`--out needs the name of a file.`)
  // A ward file under another extension would mislead, and might replace the very file that was read.
  const extension = extname(path)
  if (!['', '.json'].includes(extension.toLowerCase())) {
    throw cannotWrite(path, t`--out writes a ward file, so end its name with .ward.json, not ${extension}`)
  }
  await checkPlace(path)
}

export async function checkOtherFile(path: string, read: string): Promise<void> {
  const [one, other] = await Promise.all([path, read].map((name) => realpath(name).catch(() => name)))
  if (one === other) throw cannotWrite(path, t`it is the file that is being read`)
}

async function checkPlace(path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined)
  if (existing?.isDirectory()) throw cannotWrite(path, t`it is a folder`)
  if (existing?.isFile() && (await holdsNewerWard(path))) {
    throw cannotWrite(path, t`it holds a ward that was saved by a newer Wardroster`)
  }
  await access(existing ? path : `${dirname(path)}/`, constants.W_OK).catch((error: unknown) => {
    throw cannotWrite(path, causeOf(error))
  })
}

async function holdsNewerWard(path: string): Promise<boolean> {
  try {
    const data = parseJson(decodeText(await bytesOf(path)))
    return isRecord(data) && data.format === FORMAT && typeof data.version === 'number' && data.version > VERSION
  } catch {
    return false
  }
}

export async function writeWard(path: string, ward: Ward): Promise<void> {
  await checkWritable(path)
  await writeWhole(path, wardFileText(ward))
}

export async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  await checkPlace(path)
  const existing = await stat(path).catch(() => undefined)
  // A pipe or a device must not be replaced.
  if (existing && !existing.isFile()) await writeFile(path, content)
  else await replaceFile(path, content, existing)
  console.error(t`Wrote ${path}.`)
}

/** Writes beside the file and then renames, so that a failure leaves what was there. */
async function replaceFile(path: string, content: string | Uint8Array, existing?: Stats): Promise<void> {
  const target = existing ? await realpath(path) : path
  const draft = `${target}.${process.pid}.tmp`
  try {
    await writeFile(draft, content, { mode: existing?.mode, flush: true })
    await rename(draft, target)
  } catch (error) {
    await rm(draft, { force: true })
    throw cannotWrite(path, causeOf(error))
  }
}

function causeOf(error: unknown): Text {
  return CAUSES[codeOf(error)] ?? codeOf(error)
}

function cannotWrite(path: string, cause: Text): CommandError {
  return new CommandError(t`${path} cannot be written: ${cause}. Nothing was changed.`)
}
