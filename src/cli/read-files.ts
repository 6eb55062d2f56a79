import { msg } from '@lingui/core/macro'
import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { FileError } from '../formats/file-error'
import { checkFileSize } from '../formats/file-size'
import { readJsonRoster } from '../formats/json-roster'
import { isForSheetReader, openFile } from '../formats/open-file'
import { isSameText, type Text } from '../messages/message'
import { say } from '../messages/translator'
import { readRoster, type CodeRoster } from '../ward/cells'
import type { Ward } from '../ward/schema'
import { CommandError, codeOf } from './command-error'
import { isoPeriodText } from './iso-period'
import type { SheetUse } from './sheet-ward'

const PIECE_BYTES = 1_000_000

const CAUSES: Readonly<Record<string, Text>> = {
  ENOENT: msg`There is no such file.`,
  ENOTDIR: msg`There is no such file.`,
  EISDIR: msg`This is a folder, not a file.`,
  EACCES: msg`You do not have permission to read it.`,
}

/** A spreadsheet opens as the ward that it proposes. */
export function loadWard(path: string, sheetUse: SheetUse = { period: 'next', answers: {} }): Promise<Ward> {
  return withBytesOf(path, async (bytes) => {
    if (isForSheetReader(path, bytes)) return (await import('./sheet-ward')).sheetWard(path, bytes, sheetUse)
    const stray = Object.keys(sheetUse.answers).at(0)
    if (stray) throw new FileError(msg`--${stray} applies only to a spreadsheet.`)
    const opened = await openFile(path, bytes)
    if (opened.kind === 'ward') return opened.ward
    throw new FileError(msg`This is a roster, not a ward.`)
  })
}

/** From a file that holds only a roster, or from the cells of another ward file for the same period. */
export function loadRoster(path: string, ward: Ward): Promise<CodeRoster> {
  return withBytesOf(path, async (bytes) => {
    const opened = await openFile(path, bytes, ward)
    if (opened.kind === 'roster') return opened.roster
    const [its, ours] = [opened.ward.period, ward.period].map(isoPeriodText)
    if (!isSameText(its, ours)) throw new FileError(msg`Its roster is for ${its}, but the ward’s period is ${ours}.`)
    return readJsonRoster(readRoster(opened.ward), ward)
  })
}

/** Whatever is wrong with the file is said under its path. */
export async function withBytesOf<Result>(path: string, take: (bytes: Uint8Array) => Promise<Result>): Promise<Result> {
  try {
    return await take(await bytesOf(path).catch(refuseUnreadable))
  } catch (error) {
    throw error instanceof FileError ? new CommandError(`${path}: ${say(error.reason)}`) : error
  }
}

function refuseUnreadable(error: unknown): never {
  if (error instanceof FileError) throw error
  const code = codeOf(error)
  throw new FileError(CAUSES[code] ?? msg`It cannot be read (${code}).`)
}

/** A file that is too large is refused at its first piece. A pipe states no size, so it is counted as it comes. */
export async function bytesOf(path: string): Promise<Uint8Array> {
  const { size } = await stat(path)
  const pieces: Buffer[] = []
  let length = 0
  for await (const piece of createReadStream(path, { highWaterMark: PIECE_BYTES }) as AsyncIterable<Buffer>) {
    pieces.push(piece)
    length += piece.length
    checkFileSize(Math.max(size, length), pieces[0])
  }
  return Buffer.concat(pieces)
}
