// Each reader with the files to spoil for it, and all that must work on what it accepts.
import { produce } from 'immer'
import { readFileSync } from 'node:fs'
import { pasteText } from '../../editor/clipboard'
import { calendarZip } from '../../formats/exports/calendar'
import { requestCsv, rosterCsv } from '../../formats/exports/csv'
import { rosterWorkbook } from '../../formats/exports/workbook'
import { isForSheetReader, openFile } from '../../formats/open-file'
import { readWard, wardFileText } from '../../formats/ward-file'
import { say } from '../../messages/translator'
import { ruleName } from '../../rules/rule-text'
import { planFor } from '../../sheets/import/import-plan'
import { importSheet, planError } from '../../sheets/import/import-sheet'
import { propose, proposedWard } from '../../sheets/propose/proposal'
import { editFault } from '../../validation/edit-fault'
import { readRoster, writeRoster } from '../../ward/cells'
import { parseNames } from '../../ward/pasted-names'
import { LIMITS, type Ward } from '../../ward/schema'
import { testEditor } from '../editor'
import { openWard } from '../files'
import { delimited, grid, readBytes, workbookOf } from '../sheets'
import { solved } from '../solved'

export interface Reader {
  readonly name: string
  readonly file: Uint8Array
  /** Refuses with a `FileError`. A ward that it returns is then put to use. */
  read(bytes: Uint8Array): Promise<Ward | undefined>
}

const ACROSS = grid(`March 2027
  Name|22|23|24|25|26|27|28
  |Mon|Tue|Wed|Thu|Fri|Sat|Sun
  Ada Okafor|E|E|L|N||AL|
  Dai Rees|L||7-15|E|E|L|L
  Eve Park|N|N|||L|E|E
  E = Early 07:00-15:00`)
const DOWN = ACROSS[1].map((day, at) => [at ? `2027-03-${day}` : 'Date', ...ACROSS.slice(3, 6).map((row) => row[at])])
const LIST = [
  ['Date', 'Name', 'Shift'],
  ...DOWN.slice(1).flatMap((row) => [1, 2, 3].map((at) => [row[0], DOWN[0][at], row[at]])),
]
const DUTIES = [
  ['Date', 'Early', 'Late'],
  ...DOWN.slice(1).map(([date], at) => [date, 'Ada Okafor, Eve Park', at % 2 ? 'Dai Rees' : 'Flo Ng']),
]

/** Paths are from the project's root, since this runs as a bundle. */
const fixture = (name: string): Uint8Array => readFileSync(`src/formats/fixtures/${name}`)

export async function readers(): Promise<Reader[]> {
  const [ward, small] = await Promise.all(['version-1.ward.json', 'small.ros'].map((name) => openWard(fixture(name))))
  const opening = (name: string, file: Uint8Array): Reader => ({
    name,
    file,
    async read(bytes) {
      if (name.endsWith('.csv') || isForSheetReader(name, bytes)) return readSheet(bytes, ward)
      const opened = await openFile(name, bytes, small)
      return opened.kind === 'ward' ? opened.ward : produce(small, (draft) => writeRoster(draft, opened.roster))
    },
  })
  const book = [{ rows: ACROSS, merges: ['A1:C1'], hiddenColumns: [9] }]
  return [
    ...['version-1.ward.json', 'small.ros', 'small.txt', 'small.roster'].map((name) => opening(name, fixture(name))),
    opening('roster.json', Buffer.from(JSON.stringify({ roster: readRoster(small) }))),
    ...Object.entries({ ACROSS, DOWN, LIST, DUTIES }).map(([name, rows]) =>
      opening(`${name.toLowerCase()}.csv`, delimited(rows)),
    ),
    { name: 'block', file: Buffer.from('E\tA\t\tN\nAL\te\tS\t\n'), read: (bytes) => pasteInto(ward, bytes) },
    opening('pasted', delimited(ACROSS, '\t')),
    ...(['xlsx', 'ods', 'xls'] as const).map((type) => opening(`book.${type}`, workbookOf(book, type))),
    {
      name: 'names',
      file: Buffer.from('Name\n1. Ada Okafor, 36\nRees, Dai (24 h)\n3\tEve\tPark\t32,5\n'),
      read: readNames,
    },
  ]
}

/** A ward that was accepted must be read back, put into words, scored, solved and exported. */
export async function putToUse(ward: Ward): Promise<void> {
  readWard(JSON.parse(wardFileText(ward)))
  for (const rule of ward.rules) say(ruleName(ward, rule))
  const { report } = solved(ward, 3)
  if (!Number.isFinite(report.score.penalty)) throw new Error('The penalty is no number.')
  rosterCsv(ward, 'comma')
  requestCsv(ward, 'comma')
  calendarZip(ward, new Date('2027-01-01'))
  await rosterWorkbook(ward)
}

async function readSheet(bytes: Uint8Array, open: Ward): Promise<Ward> {
  const reading = await readBytes(bytes)
  const plan = planFor(open, reading, [], { use: bytes.length % 2 ? 'roster' : 'requests' })
  const taken = planError(open, plan) ? open : produce(open, (draft) => void importSheet(draft, plan))
  if (!editFault(open, taken)) await putToUse(taken).catch(unexpected)
  return proposedWard(propose(reading), { name: 'Ward', timeZone: 'Europe/London' })
}

function pasteInto(ward: Ward, bytes: Uint8Array): Promise<Ward> {
  const text = new TextDecoder().decode(bytes)
  const editor = testEditor(ward)
  if (!editor.preview.openPasted(text)) pasteText(editor, text)
  return Promise.resolve(editor.document.ward)
}

function readNames(bytes: Uint8Array): Promise<undefined> {
  const names = parseNames(new TextDecoder().decode(bytes))
  if (names.some(({ name }) => name.length > LIMITS.text)) throw new Error('A name is too long for a ward.')
  return Promise.resolve(undefined)
}

/** Not even a `FileError` is a fair answer here. */
export function unexpected(cause: unknown): never {
  throw new Error(`After it was accepted: ${cause instanceof Error ? cause.stack : String(cause)}`, { cause })
}
