// Splits the text format into its sections, and their lines into entries.
import { msg, plural } from '@lingui/core/macro'
import { listText } from '../../messages/message'
import { FileError, errorAt } from '../file-error'
import { FileEntry } from './file-entry'

const REQUEST = [msg`The nurse`, msg`The day`, msg`The shift`, msg`The weight`]

/** What stands in each place of a section's lines. */
const COLUMNS = {
  HORIZON: [msg`The number of days`],
  SHIFTS: [msg`The shift`, msg`The length in minutes`, msg`The shifts that cannot follow`],
  STAFF: [
    msg`The nurse`,
    msg`The most of each shift`,
    msg`The most minutes`,
    msg`The least minutes`,
    msg`The longest run of shifts`,
    msg`The shortest run of shifts`,
    msg`The shortest run of days off`,
    msg`The most weekends`,
  ],
  DAYS_OFF: [msg`The nurse`, msg`The day`],
  SHIFT_ON_REQUESTS: REQUEST,
  SHIFT_OFF_REQUESTS: REQUEST,
  COVER: [
    msg`The day`,
    msg`The shift`,
    msg`The number of nurses`,
    msg`The weight for too few`,
    msg`The weight for too many`,
  ],
}

type Section = keyof typeof COLUMNS

/** The lines of a section, each with an entry for every column. */
export type Sections = (section: Section) => FileEntry[][]

const NEEDED: readonly Section[] = ['HORIZON', 'SHIFTS', 'STAFF', 'COVER']

function isSection(name: string): name is Section {
  return Object.hasOwn(COLUMNS, name)
}

export function sectionsOf(text: string): Sections {
  const sections = new Map<Section, FileEntry[][]>()
  let current: Section | undefined
  for (const [index, line] of text.split('\n').entries()) {
    const values = valuesOf(line)
    if (values.length === 0 || values[0].startsWith('#')) continue
    const [first] = values
    const heading = /^SECTION_(.*)/i.exec(first)?.[1].toUpperCase()
    if (heading !== undefined) {
      if (!isSection(heading)) throw errorAt(index + 1, msg`Wardroster does not know the section ${first}.`)
      if (sections.has(heading)) throw errorAt(index + 1, msg`${first} is there twice.`)
      current = heading
      sections.set(heading, [])
    } else if (current) sections.get(current)?.push(entriesOf(current, values, index + 1))
    else throw errorAt(index + 1, msg`This line stands before the first section. A comment begins with #.`)
  }
  const missing = NEEDED.find((section) => !sections.get(section)?.length)
  if (missing) throw new FileError(msg`SECTION_${missing} is missing or empty. The file may be cut short.`)
  return (section) => sections.get(section) ?? []
}

/** A spreadsheet quotes values, pads lines with empty ones, and may separate them by semicolons or tabs. */
function valuesOf(line: string): string[] {
  const separator = [',', ';', '\t'].find((candidate) => line.includes(candidate)) ?? ','
  const values = line.split(separator).map((value) => value.trim().replaceAll(/^"|"$/g, '').trim())
  return values.slice(0, values.findLastIndex((value) => value !== '') + 1)
}

function entriesOf(section: Section, values: string[], line: number): FileEntry[] {
  const columns = COLUMNS[section]
  if (section === 'SHIFTS' && values.length === 2) values.push('')
  if (section !== 'DAYS_OFF' && values.length !== columns.length) {
    const [needed, given] = [columns.length, values.length]
    const wrong = msg`A line of SECTION_${section} has ${plural(needed, { one: '# value', other: '# values' })}, not ${given}.`
    throw errorAt(line, given < needed ? listText([wrong, msg`The file may be cut short.`], 'space') : wrong)
  }
  return values.map((value, place) => new FileEntry(value, columns[Math.min(place, columns.length - 1)], () => line))
}
