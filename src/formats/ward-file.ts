import { wardFault } from '../rules/faults'
import { FORMAT, VERSION, wardSchema, type Ward } from '../ward/schema'
import { shapeFault, type ShapeFault } from '../ward/shape-fault'
import { FileError, NewerVersionError } from './file-error'
import { isRecord } from './json'
import { parseWard } from './parse-ward'

const NOUNS: Readonly<Record<string, string>> = {
  shifts: 'Shift',
  groups: 'Group',
  nurses: 'Nurse',
  cover: 'Cover line',
  rules: 'Rule',
  holidays: 'Holiday',
  published: 'Published version',
  rotations: 'Rotation',
}

/** The one door by which a ward comes in, from a file or from the browser's store. */
export function readWard(data: unknown): Ward {
  if (!isRecord(data) || data.format !== FORMAT) {
    throw new FileError(`This is not a ward file: it does not say "format": "${FORMAT}".`)
  }
  if (typeof data.version === 'number' && data.version > VERSION) {
    throw new NewerVersionError(
      `This ward was saved by a newer Wardroster (file version ${data.version}; this one reads up to ${VERSION}). ` +
        'Update Wardroster to open it.',
    )
  }
  const ward = parseWard(data)
  const fault = ward ? wardFault(ward) : placed(data, shapeFault(wardSchema, data))
  if (!ward || fault) throw new FileError(fault)
  return ward
}

/** One shift, nurse, rule or cell to a line, so that two saves can be compared line by line. */
export function wardFileText(ward: Ward): string {
  return [...wardFilePieces(ward)].join('')
}

/** The same text, a nurse's cells at a time, for a page that must not be held up by years of them. */
export function* wardFilePieces(ward: Ward): Generator<string> {
  const fields = Object.entries(ward).filter(([, value]) => value !== undefined)
  for (const [index, [key, value]] of fields.entries()) {
    yield `${index === 0 ? '{' : ','}\n  "${key}": `
    if (key === 'cells') yield* cellPieces(ward.cells)
    else yield laidOut(value, key in NOUNS ? 1 : 0, '  ')
  }
  yield '\n}\n'
}

function* cellPieces(cells: Ward['cells']): Generator<string> {
  const rows = Object.entries(cells)
  for (const [index, [nurse, row]] of rows.entries()) {
    yield `${index === 0 ? '{' : ','}\n    ${JSON.stringify(nurse)}: ${laidOut(row, 1, '    ')}`
  }
  yield rows.length === 0 ? '{}' : '\n  }'
}

function laidOut(value: unknown, depth: number, indent: string): string {
  const entries = depth > 0 && (isRecord(value) || Array.isArray(value)) ? Object.entries(value) : []
  if (entries.length === 0) return JSON.stringify(value)
  const inner = `${indent}  `
  const keyed = isRecord(value)
  const lines = entries.map(
    ([key, item]) => `${inner}${keyed ? `${JSON.stringify(key)}: ` : ''}${laidOut(item, depth - 1, inner)}`,
  )
  return `${keyed ? '{' : '['}\n${lines.join(',\n')}\n${indent}${keyed ? '}' : ']'}`
}

/** Names the shift, nurse or cell that holds the fault, since a number in a list means little to her. */
function placed(data: Record<string, unknown>, fault?: ShapeFault): string | undefined {
  if (!fault) return undefined
  const { path, text } = fault
  const sentence = (subject: string, rest: ShapeFault['path']): string =>
    rest.length > 0 ? `${subject}: “${rest.join('.')}” ${text}.` : `${subject} ${text}.`
  const [list, key, date] = path
  const items = data[list]
  if (list === 'cells' && date !== undefined) return sentence(`The cell of “${key}” on ${date}`, path.slice(3))
  if (typeof key !== 'number' || !Array.isArray(items)) return sentence('The ward', path)
  const item: unknown = items[key]
  const names = isRecord(item) ? [item.name, item.label, item.code, item.id] : []
  const name = names.find((candidate): candidate is string => typeof candidate === 'string' && candidate !== '')
  return sentence(`${NOUNS[list]} ${name ? `“${name}”` : key + 1}`, path.slice(2))
}
