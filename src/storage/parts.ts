// A ward cut into parts of JSON, so that a save writes only what has changed: one for each field, and one for each
// year of each nurse's cells. Lists of the others let a missing part be noticed.
import { BLANK, diffInSteps } from '../ward/diff'
import type { Ward } from '../ward/schema'
import { YearParts } from './year-part'

type Cells = Ward['cells'][string]

/** The text of each part to write, and undefined for each to delete. */
export type Changes = Map<string, string | undefined>
export type Parts = ReadonlyMap<string, unknown>

const FIELDS = 'fields'
const NURSES = 'nurses'
export const fieldPart = (field: string): string => `field ${field}`
const yearsPart = (nurse: string): string => `years ${nurse}`
const cellsPart = (nurse: string, year: string): string => `cells ${year} ${nurse}`

/** With no ward `before`, all the parts. It pauses after each nurse. */
export function* changedParts(before: Ward | undefined, ward: Ward): Generator<void, Changes> {
  const fields = new Map(Object.entries(ward).filter(([field, value]) => field !== 'cells' && value !== undefined))
  const changes: Changes = new Map([
    [FIELDS, JSON.stringify([...fields.keys()])],
    [NURSES, JSON.stringify(Object.keys(ward.cells))],
  ])
  const years = new YearParts()
  for (const change of yield* diffInSteps(before ?? BLANK, ward)) {
    const [field, nurse] = change.path
    if (change.kind === 'cells') {
      const [was, row] = [before?.cells[nurse], ward.cells[nurse] ?? {}]
      const changed = [...new Set([...yearsOf(change.before), ...yearsOf(change.after)])]
      if (!change.after) changes.set(yearsPart(nurse), undefined)
      else if (!was || changed.some((year) => years.hasCells(year, was) !== years.hasCells(year, row))) {
        changes.set(yearsPart(nurse), JSON.stringify(was ? yearsOf(row) : changed))
      }
      for (const year of changed) changes.set(cellsPart(nurse, year), years.text(year, row))
      yield
    } else if (field && field !== 'cells' && !changes.has(fieldPart(field))) {
      changes.set(fieldPart(field), JSON.stringify(fields.get(field)))
    }
  }
  return changes
}

/** Unchecked: it must pass `readWard` like any file. It throws where a part is missing or is not JSON. */
export function joinParts(parts: Parts): unknown {
  const fields = namesIn(parts, FIELDS).map((field) => [field, fieldIn(parts, field)])
  const years = new YearParts()
  const rows = namesIn(parts, NURSES).map((nurse) => {
    const row = {}
    for (const year of namesIn(parts, yearsPart(nurse))) years.read(year, textOf(parts, cellsPart(nurse, year)), row)
    return [nurse, row]
  })
  return { ...Object.fromEntries(fields), cells: Object.fromEntries(rows) as unknown }
}

export function fieldIn(parts: Parts, field: string): unknown {
  return JSON.parse(textOf(parts, fieldPart(field)))
}

function yearsOf(cells: Cells = {}): string[] {
  return [...new Set(Object.keys(cells).map((date) => date.slice(0, 4)))]
}

function namesIn(parts: Parts, name: string): string[] {
  const names: unknown = JSON.parse(textOf(parts, name))
  if (!Array.isArray(names)) throw new Error(`The part “${name}” is not a list.`)
  return names.map(String)
}

function textOf(parts: Parts, name: string): string {
  const text = parts.get(name)
  if (typeof text !== 'string' || text === '') throw new Error(`The part “${name}” is missing.`)
  return text
}
