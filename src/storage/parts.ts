// A ward cut into parts of JSON, so that a save writes only what has changed: one for each field, and one for each
// year of each nurse's cells. Lists of the others let a missing part be noticed.
import type { Ward } from '../ward/schema'
import { readYear, yearText } from './year-part'

type Cells = Ward['cells'][string]

/** The text of each part to write, and undefined for each to delete. */
export type Changes = Map<string, string | undefined>
export type Parts = ReadonlyMap<string, unknown>

const FIELDS = 'fields'
const NURSES = 'nurses'
export const fieldPart = (field: string): string => `field ${field}`
const yearsPart = (nurse: string): string => `years ${nurse}`
const cellsPart = (nurse: string, year: string): string => `cells ${year} ${nurse}`

/** What is the same object in both is taken to be unchanged. It pauses after each nurse. */
export function* changedParts(before: Ward | undefined, ward: Ward): Generator<void, Changes> {
  const [was, is] = [fieldsOf(before), fieldsOf(ward)]
  const changes: Changes = new Map([
    [FIELDS, JSON.stringify([...is.keys()])],
    [NURSES, JSON.stringify(Object.keys(ward.cells))],
  ])
  for (const field of new Set([...was.keys(), ...is.keys()])) {
    if (was.get(field) !== is.get(field)) changes.set(fieldPart(field), JSON.stringify(is.get(field)))
  }
  for (const nurse of Object.keys({ ...before?.cells, ...ward.cells })) {
    if (before?.cells[nurse] === ward.cells[nurse]) continue
    changeCells(changes, nurse, before?.cells[nurse], ward.cells[nurse])
    yield
  }
  return changes
}

/** Unchecked: it must pass `readWard` like any file. It throws where a part is missing or is not JSON. */
export function joinParts(parts: Parts): unknown {
  const fields = namesIn(parts, FIELDS).map((field) => [field, fieldIn(parts, field)])
  const rows = namesIn(parts, NURSES).map((nurse) => {
    const row = {}
    for (const year of namesIn(parts, yearsPart(nurse))) readYear(year, textOf(parts, cellsPart(nurse, year)), row)
    return [nurse, row]
  })
  return { ...Object.fromEntries(fields), cells: Object.fromEntries(rows) as unknown }
}

export function fieldIn(parts: Parts, field: string): unknown {
  return JSON.parse(textOf(parts, fieldPart(field)))
}

function fieldsOf(ward: Ward | undefined): Map<string, unknown> {
  return new Map(Object.entries(ward ?? {}).filter(([field, value]) => field !== 'cells' && value !== undefined))
}

function changeCells(changes: Changes, nurse: string, was: Cells | undefined, is: Cells | undefined): void {
  const [before, after] = [datesByYear(was), datesByYear(is)]
  changes.set(yearsPart(nurse), is && JSON.stringify([...after.keys()]))
  for (const year of before.keys()) if (!after.has(year)) changes.set(cellsPart(nurse, year), undefined)
  for (const [year, dates] of after) {
    if (before.get(year)?.length === dates.length && dates.every((date) => was?.[date] === is?.[date])) continue
    changes.set(cellsPart(nurse, year), yearText(is ?? {}, dates))
  }
}

function datesByYear(cells: Cells = {}): Map<string, string[]> {
  const years = new Map<string, string[]>()
  for (const date of Object.keys(cells)) {
    const year = date.slice(0, 4)
    const dates = years.get(year)
    if (dates) dates.push(date)
    else years.set(year, [date])
  }
  return years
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
