import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import type { CodeRoster } from '../ward/cells'
import type { Ward } from '../ward/schema'
import { decodeText } from './decode'
import { FileError } from './file-error'
import { HEAD_BYTES, asciiHead, checkFileSize, isJson } from './file-size'
import { isRecord, parseJson } from './json'
import { readJsonRoster } from './json-roster'
import { readWard } from './ward-file'

export type Opened = { kind: 'ward'; ward: Ward } | { kind: 'roster'; roster: CodeRoster }

const KNOWN_FORMATS = msg`Wardroster opens spreadsheets, ward files (.ward.json) and benchmark files (.ros, .xml, .txt and .roster).`
const BENCHMARK_TEXT = /^[^\S\n\r\u2028\u2029]*"?SECTION_/im
/** What tells a file whose beginning is damaged. */
const MARKS = [
  { kind: msg`a ward file`, mark: /"format"\s*:\s*"wardroster"|"weekStart"\s*:/ },
  { kind: msg`a benchmark file`, mark: /<\/?SchedulingPeriod[\s>]/ },
]

/** Whether a file is for `loadBook`. All that looks like a ward or a benchmark file, damaged or not, is for `openFile`. */
export function isForSheetReader(name: string, bytes: Uint8Array): boolean {
  const head = asciiHead(bytes)
  if (head.startsWith('PK\x03') || (bytes[0] === 0xd0 && bytes[1] === 0xcf)) return true
  if (head.trim() === '' && bytes.length < HEAD_BYTES) return false
  if (BENCHMARK_TEXT.test(head) || isJson(head)) return false
  if (markedAs(head)) return false
  if (/^\s*</.test(head) && !/\.[ct]sv$/i.test(name)) return /<(\w+:)?(table|workbook)[\s>]/i.test(head)
  return !/\.(json|ros|roster|xml)$/i.test(name)
}

/**
 * Reads a file of any format, which it tells by the content. A roster is read against the `open` ward. `name` only
 * names a ward that has no name of its own; a `FileError` does not repeat it.
 */
export async function openFile(name: string, bytes: Uint8Array, open?: Ward): Promise<Opened> {
  checkFileSize(bytes.length, bytes)
  const text = decodeText(bytes)
  const title = name.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '')
  const first = text.trimStart().charAt(0)
  if (first === '') throw new FileError(msg`The file is empty.`)
  if (first === '{') return openJson(parseJson(text), open)
  if (first === '<') return openXml(title, text, open)
  if (BENCHMARK_TEXT.test(text)) {
    const { readTxt } = await import('./benchmark/txt')
    return { kind: 'ward', ward: readWard(readTxt(title, text)) }
  }
  const kind = markedAs(text)
  if (kind) throw new FileError(msg`This is ${kind}, but its beginning is missing or other text stands before it.`)
  throw new FileError(msg`This is neither a ward nor a roster. ${KNOWN_FORMATS}`)
}

function markedAs(text: string): Text | undefined {
  return MARKS.find(({ mark }) => mark.test(text))?.kind
}

function openJson(data: unknown, open?: Ward): Opened {
  if (isRecord(data) && 'roster' in data && !('format' in data)) {
    return { kind: 'roster', roster: readJsonRoster(data.roster, needed(open)) }
  }
  return { kind: 'ward', ward: readWard(data) }
}

async function openXml(title: string, text: string, open?: Ward): Promise<Opened> {
  if (/^\s*<(!doctype\s+)?html/i.test(text)) throw new FileError(msg`This is a web page, not a ward. ${KNOWN_FORMATS}`)
  const root = (await import('./benchmark/xml')).parseXml(text)
  const { name } = root
  if (name === 'SchedulingPeriod') {
    const { readRos } = await import('./benchmark/ros')
    return { kind: 'ward', ward: readWard(readRos(title, root)) }
  }
  if (name === 'Roster') {
    const { readRosterFile } = await import('./benchmark/roster')
    return { kind: 'roster', roster: readRosterFile(root, needed(open)) }
  }
  throw new FileError(msg`This XML file holds <${name}>, which is neither a ward nor a roster. ${KNOWN_FORMATS}`)
}

function needed(open?: Ward): Ward {
  if (!open) throw new FileError(msg`This is a roster without its ward. Open the ward first, and then the roster.`)
  return open
}
