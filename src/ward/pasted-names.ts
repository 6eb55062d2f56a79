// From a pasted list of names to nurses.
import { LIMITS } from './schema'

export interface PastedName {
  readonly name: string
  readonly hoursPerWeek?: number
  /** By name. */
  readonly groups?: readonly string[]
}

interface Entry extends PastedName {
  /** The columns after the hours. */
  readonly further?: readonly string[]
}

/** Far longer than a name, and short enough for a ward to hold two as one. */
const LONGEST_ENTRY = 500
const NUMBERING = /^(?:\(?\d+[.):]\s*|\d+\s+(?:[-–]\s+)?|[-–•*·]\s*)/
const HEADING = /^(?:(?:full |first |last |sur)?names?|nurses?|staff):?$/i
const MOST_GROUP_COLUMNS = 10
const HOURS = /^(\d{1,3})(?:[.,](\d\d?)|:([0-5]\d))? ?(?:h|hrs?|hours)?$/i
const HOURS_AT_END = /^(.*\p{L}\.?)[\s,]+\(?(\d[\d.,:]* ?(?:h|hrs?|hours)?)\)?$/iu

/**
 * One name a line, or several with semicolons or commas. Where no line of several has more than one comma, a comma
 * stands between a surname and a given name, and the name is kept as it was written. Columns after the hours name groups.
 */
export function parseNames(text: string): PastedName[] {
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.trim().replace(/(?<![,;])[,;]+$/, ''))
    .filter(Boolean)
  const rows = lines.map((line) => columnsOf(line, lines.length === 1))
  const commasSeparate = lines.some(
    (line, index) => !rows[index] && !line.includes(';') && isList(line, lines.length === 1),
  )
  const usualHoursAt = rows.map((cells = []) => hoursColumn(cells)).find((column) => column > 0)
  const read = lines.flatMap((line, index): Entry[] => {
    const cells = rows[index]
    if (!cells) return fromList(line.includes(';') ? line.split(';') : commasSeparate ? line.split(/,(?!\d)/) : [line])
    const hoursAt = hoursColumn(cells) > 0 ? hoursColumn(cells) : (usualHoursAt ?? cells.length)
    const further = cells.slice(hoursAt + 1, hoursAt + 1 + MOST_GROUP_COLUMNS).map(tidy)
    return fromRow(cells.slice(0, hoursAt + 1)).map((entry) => ({ ...entry, further }))
  })
  return withGroups(read.filter(({ name }, index) => index > 0 || !HEADING.test(name)))
}

/** A row from a spreadsheet, or in a list of several lines one typed as "Ana Silva, 24, Red". */
function columnsOf(line: string, isAlone: boolean): string[] | undefined {
  if (line.includes('\t')) return line.split('\t')
  const parts = line.split(line.includes(';') ? ';' : /(?<!\d),|,(?!\d)/)
  const hoursAt = hoursColumn(parts)
  const isRow = hoursAt > 0 && hoursAt < parts.length - 1 && hoursColumn(parts.slice(hoursAt)) === -1
  return isRow && !isAlone ? [parts.slice(0, hoursAt).join(','), ...parts.slice(hoursAt)] : undefined
}

/** A number in the first column is the row's own. */
function hoursColumn(cells: readonly string[]): number {
  return cells.findIndex((cell, column) => column > 0 && hoursOf(cell) !== undefined)
}

/** A column names groups if it holds few different words. One of addresses or remarks is left out. */
function withGroups(entries: readonly Entry[]): PastedName[] {
  const isOfGroups = Array.from({ length: MOST_GROUP_COLUMNS }, (_, column) => {
    const words = new Set(entries.map(({ further }) => further?.[column]?.toLowerCase()).filter(Boolean))
    return words.size <= Math.max(2, entries.length / 2)
  })
  return entries.map(({ further = [], ...entry }) => {
    const groups = further.filter((cell, column) => isOfGroups[column] && /\p{L}/u.test(cell) && !cell.includes('@'))
    return groups.length > 0 ? { ...entry, groups } : entry
  })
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
  return hours <= LIMITS.hoursPerWeek ? hours : undefined
}

function tidy(text: string): string {
  return text
    .slice(0, LONGEST_ENTRY)
    .replaceAll(/\s+/g, ' ')
    .trim()
    .replace(/^"(.*)"$/, '$1')
}
