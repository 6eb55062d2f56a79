import type { CodeRoster } from '../ward/cells'
import type { Ward } from '../ward/schema'
import { decodeText } from './decode'
import { FileError } from './file-error'
import { isRecord, parseJson } from './json'
import { readJsonRoster } from './json-roster'
import { readWard } from './ward-file'

export type Opened = { kind: 'ward'; ward: Ward } | { kind: 'roster'; roster: CodeRoster }

const KNOWN = 'Wardroster opens ward files (.ward.json) and benchmark files (.ros, .xml, .txt and .roster).'

/**
 * Reads a file of any format, which it tells by the content. A roster is read against the `open` ward. `name` only
 * names a ward that has no name of its own; a `FileError` does not repeat it.
 */
export async function openFile(name: string, bytes: Uint8Array, open?: Ward): Promise<Opened> {
  const text = decodeText(bytes)
  const title = name.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '')
  const first = text.trimStart().charAt(0)
  if (first === '') throw new FileError('The file is empty.')
  if (first === '{') return openJson(parseJson(text), open)
  if (first === '<') return openXml(title, text, open)
  if (/^\s*"?SECTION_/im.test(text)) {
    const { readTxt } = await import('./benchmark/txt')
    return { kind: 'ward', ward: readWard(readTxt(title, text)) }
  }
  throw new FileError(`This is neither a ward nor a roster. ${KNOWN}`)
}

function openJson(data: unknown, open?: Ward): Opened {
  if (isRecord(data) && 'roster' in data && !('format' in data)) {
    return { kind: 'roster', roster: readJsonRoster(data.roster, needed(open)) }
  }
  return { kind: 'ward', ward: readWard(data) }
}

async function openXml(title: string, text: string, open?: Ward): Promise<Opened> {
  if (/^\s*<(!doctype\s+)?html/i.test(text)) throw new FileError(`This is a web page, not a ward. ${KNOWN}`)
  const root = (await import('./benchmark/xml')).parseXml(text)
  if (root.name === 'SchedulingPeriod') {
    const { readRos } = await import('./benchmark/ros')
    return { kind: 'ward', ward: readWard(readRos(title, root)) }
  }
  if (root.name === 'Roster') {
    const { readRosterFile } = await import('./benchmark/roster')
    return { kind: 'roster', roster: readRosterFile(root, needed(open)) }
  }
  throw new FileError(`This XML file holds <${root.name}>, which is neither a ward nor a roster. ${KNOWN}`)
}

function needed(open?: Ward): Ward {
  if (!open) throw new FileError('This is a roster without its ward. Open the ward first, and then the roster.')
  return open
}
