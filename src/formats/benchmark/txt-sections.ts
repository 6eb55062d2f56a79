// Splits the text format into its sections, and their lines into entries.
import { FileError, errorAt } from '../file-error'
import { Entry } from './entry'

const REQUEST = ['The nurse', 'The day', 'The shift', 'The weight']

/** What stands in each place of a section's lines. */
const COLUMNS = {
  HORIZON: ['The number of days'],
  SHIFTS: ['The shift', 'The length in minutes', 'The shifts that cannot follow'],
  STAFF: [
    'The nurse',
    'The most of each shift',
    'The most minutes',
    'The least minutes',
    'The longest run of shifts',
    'The shortest run of shifts',
    'The shortest run of days off',
    'The most weekends',
  ],
  DAYS_OFF: ['The nurse', 'The day'],
  SHIFT_ON_REQUESTS: REQUEST,
  SHIFT_OFF_REQUESTS: REQUEST,
  COVER: ['The day', 'The shift', 'The number of nurses', 'The weight for too few', 'The weight for too many'],
}

type Section = keyof typeof COLUMNS

/** The lines of a section, each with an entry for every column. */
export type Sections = (section: Section) => Entry[][]

const NEEDED: readonly Section[] = ['HORIZON', 'SHIFTS', 'STAFF', 'COVER']

function isSection(name: string): name is Section {
  return Object.hasOwn(COLUMNS, name)
}

export function sectionsOf(text: string): Sections {
  const sections = new Map<Section, Entry[][]>()
  let current: Section | undefined
  for (const [index, line] of text.split('\n').entries()) {
    const values = valuesOf(line)
    if (values.length === 0 || values[0].startsWith('#')) continue
    const heading = /^SECTION_(.*)/i.exec(values[0])?.[1].toUpperCase()
    if (heading !== undefined) {
      if (!isSection(heading)) throw errorAt(index + 1, `Wardroster does not know the section ${values[0]}.`)
      if (sections.has(heading)) throw errorAt(index + 1, `${values[0]} is there twice.`)
      current = heading
      sections.set(heading, [])
    } else if (current) sections.get(current)?.push(entriesOf(current, values, index + 1))
    else throw errorAt(index + 1, 'This line stands before the first section. A comment begins with #.')
  }
  const missing = NEEDED.find((section) => !sections.get(section)?.length)
  if (missing) throw new FileError(`SECTION_${missing} is missing or empty. The file may be cut short.`)
  return (section) => sections.get(section) ?? []
}

/** A spreadsheet quotes values, pads lines with empty ones, and may separate them by semicolons or tabs. */
function valuesOf(line: string): string[] {
  const separator = [',', ';', '\t'].find((candidate) => line.includes(candidate)) ?? ','
  const values = line.split(separator).map((value) => value.trim().replaceAll(/^"|"$/g, '').trim())
  return values.slice(0, values.findLastIndex((value) => value !== '') + 1)
}

function entriesOf(section: Section, values: string[], line: number): Entry[] {
  const columns = COLUMNS[section]
  if (section === 'SHIFTS' && values.length === 2) values.push('')
  if (section !== 'DAYS_OFF' && values.length !== columns.length) {
    const cut = values.length < columns.length ? ' The file may be cut short.' : ''
    throw errorAt(line, `A line of SECTION_${section} has ${columns.length} values, not ${values.length}.${cut}`)
  }
  return values.map((value, place) => new Entry(value, columns[Math.min(place, columns.length - 1)], () => line))
}
