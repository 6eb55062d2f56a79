// From a pasted list of names to nurses.
import { MOST } from './schema'

export interface PastedName {
  readonly name: string
  readonly hoursPerWeek?: number
}

/** Far longer than a name, and short enough for a ward to hold two as one. */
const LONGEST_ENTRY = 500
const NUMBERING = /^(?:\(?\d+[.):]\s*|\d+\s+(?:[-–]\s+)?|[-–•*·]\s*)/
const HEADING = /^(?:(?:full |first |last |sur)?names?|nurses?|staff):?$/i
const HOURS = /^(\d{1,3})(?:[.,](\d\d?)|:([0-5]\d))? ?(?:h|hrs?|hours)?$/i
const HOURS_AT_END = /^(.*\p{L}\.?)[\s,]+\(?(\d[\d.,:]* ?(?:h|hrs?|hours)?)\)?$/iu

/**
 * One name a line, or several with semicolons or commas. Where no line of several has more than one comma, a comma
 * stands between a surname and a given name, and the name is kept as she wrote it.
 */
export function parseNames(text: string): PastedName[] {
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim().replace(/(?<![,;])[,;]+$/, ''))
    .filter(Boolean)
  const commasSeparate = lines.some((line) => !/[\t;]/.test(line) && isList(line, lines.length === 1))
  const names = lines.flatMap((line) => {
    if (line.includes('\t')) return fromRow(line.split('\t'))
    return fromList(line.includes(';') ? line.split(';') : commasSeparate ? line.split(/,(?!\d)/) : [line])
  })
  return names.filter(({ name }, index) => index > 0 || !HEADING.test(name))
}

function isList(line: string, isAlone: boolean): boolean {
  const parts = line.split(',').filter((part) => /\p{L}/u.test(part) && hoursOf(part) === undefined)
  return parts.length > 2 || (isAlone && parts.length === 2 && parts.every((part) => /\S\s+\S/.test(part)))
}

/** A spreadsheet's row: perhaps a number, then the name in one column or two, then perhaps the hours. */
function fromRow(cells: readonly string[]): PastedName[] {
  const filled = cells.map(tidy).filter(Boolean)
  const row = filled.slice(/^\d+[.)]?$/.test(filled[0] ?? '') ? 1 : 0)
  if (row.length === 0) return []
  if (HEADING.test(row[0])) return [{ name: row[0] }]
  const hoursAt = row.findIndex((cell) => hoursOf(cell) !== undefined)
  if (hoursAt === -1 && row.length > 2) return fromList(row)
  const name = row.slice(0, hoursAt === -1 ? 2 : Math.min(hoursAt, 2)).join(' ')
  return name ? [withHours(name.replace(NUMBERING, ''), row[hoursAt])] : []
}

function fromList(parts: readonly string[]): PastedName[] {
  const names: PastedName[] = []
  for (const part of parts.map(tidy).filter(Boolean)) {
    const last = names.at(-1)
    if (last && hoursOf(part) !== undefined) names.splice(-1, 1, withHours(last.name, part))
    else names.push(fromEntry(part.replace(NUMBERING, '')))
  }
  return names.filter(({ name }) => name !== '')
}

/** "Nurse 12" is a name, so hours at the end need a comma, brackets or their unit. */
function fromEntry(entry: string): PastedName {
  const [, name, hours] = HOURS_AT_END.exec(entry) ?? []
  const isMarked = name && hoursOf(hours) !== undefined && /^\s*[,(]|h/i.test(entry.slice(name.length))
  return isMarked ? withHours(name, hours) : { name: entry }
}

function withHours(name: string, hours = ''): PastedName {
  const hoursPerWeek = hoursOf(hours)
  return hoursPerWeek === undefined ? { name } : { name, hoursPerWeek }
}

function hoursOf(text: string): number | undefined {
  const [, whole, decimals = '0', minutes = '0'] = HOURS.exec(text.trim()) ?? []
  const hours = Number(`${whole}.${decimals}`) + Number(minutes) / 60
  return hours <= MOST.hoursPerWeek ? hours : undefined
}

function tidy(text: string): string {
  return text
    .slice(0, LONGEST_ENTRY)
    .replaceAll(/\s+/g, ' ')
    .trim()
    .replace(/^"(.*)"$/, '$1')
}
