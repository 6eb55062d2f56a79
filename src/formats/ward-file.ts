import { msg } from '@lingui/core/macro'
import { wardFault } from '../validation/ward-fault'
import { FORMAT, type Ward } from '../ward/schema'
import { LISTS, partsFault, restFault } from '../ward/validation/part-faults'
import { FileError } from './file-error'
import { isRecord } from './json'
import { MIGRATIONS, migrated } from './migrations'
import { parseWardShape, withoutRows } from './parse-ward-shape'

/** Checks and migrates every ward that comes in, from a file or from the browser's store. */
export function readWard(given: unknown): Ward {
  if (!isRecord(given) || given.format !== FORMAT) {
    throw new FileError(msg`This is not a ward file: it does not say "format": "${FORMAT}".`)
  }
  const data = migrated(given, MIGRATIONS)
  const early = partsFault(withoutRows(data))
  const ward = early ? undefined : parseWardShape(data)
  const fault = early ?? (ward ? wardFault(ward) : (partsFault(data) ?? restFault(data)))
  if (!ward || fault) throw new FileError(fault ?? msg`The ward is damaged.`)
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
    else yield laidOut(value, LISTS.has(key) && key !== 'plannedPeriods' ? 1 : 0, '  ')
  }
  yield '\n}\n'
}

function* cellPieces(cells: Ward['cells']): Generator<string> {
  const rows = Object.entries(cells)
  for (const [index, [nurse, row]] of rows.entries()) {
    // The order in which the days were entered is no part of the ward.
    const dates = Object.keys(row).sort()
    const lines = dates.map((date) => `      "${date}": ${JSON.stringify(row[date])}`)
    const text = lines.length === 0 ? '{}' : `{\n${lines.join(',\n')}\n    }`
    yield `${index === 0 ? '{' : ','}\n    ${JSON.stringify(nurse)}: ${text}`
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
