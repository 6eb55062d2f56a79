// A line for each duty, with the names of those who have it in the cells.
import { msg } from '@lingui/core/macro'
import { keyOf } from '../../formats/text-keys'
import type { IsoDate } from '../../ward/calendar'
import { textAt, type CellAddress } from '../book'
import { isCount, isDutyLabel } from '../vocabulary'
import { candidateOf, leftOutOf } from './block-layout'
import type { SheetBlocks } from './blocks'
import type { ReadContext } from './context'
import type { Candidate, Layout } from './layout'
import { nameLength } from './name-column'
import { RosterBuilder } from './roster-builder'
import { transposeIn } from './view'

export const dutiesAcross: Layout = {
  name: 'duties-across',
  title: msg`Days down, a column for each duty, names in the cells`,
  linesAreColumns: true,
  read: (_, context, blocks) => readDuties(blocks.get(true), context),
}

export const dutiesDown: Layout = {
  name: 'duties-down',
  title: msg`Days across, a row for each duty, names in the cells`,
  linesAreColumns: false,
  read: (_, context, blocks) => readDuties(blocks.get(false), context),
}

interface Assignment {
  readonly duty: string
  readonly date: IsoDate
  readonly text: string
  readonly place: CellAddress
}

const BETWEEN_NAMES = /\s*(?:[\n;/&+、]| and )\s*/

function readDuties(found: SheetBlocks | undefined, context: ReadContext): Candidate | undefined {
  if (!found) return undefined
  const assignments = named(assignmentsOf(found))
  const likelihood = likelihoodOf(assignments)
  if (likelihood === 0 && context.answers.layout === undefined) return undefined
  const builder = new RosterBuilder()
  for (const date of found.blocks.flatMap(({ dates }) => dates)) if (date) builder.day(date)
  for (const { duty, date, text, place } of assignments)
    builder.add(builder.nurse({ name: text, place }), date, duty, place)
  const leftOut = found.blocks.flatMap((block) =>
    block.lines.filter(({ role }) => role !== 'nameless').flatMap((line) => leftOutOf(found.view, block, line)),
  )
  const candidate = candidateOf(found, found.blocks, builder, leftOut, context)
  return candidate && { ...candidate, score: Math.max(1, assignments.length * likelihood) }
}

/** A line with no label goes on with the duty above it. */
function assignmentsOf({ view, blocks }: SheetBlocks): Assignment[] {
  return blocks.flatMap(({ header, lines, dates }) => {
    let duty = ''
    return lines.flatMap(({ row, label, role }) => {
      if (role !== 'nurse' && role !== 'second' && role !== 'nameless') return []
      duty = label || duty
      return header.days.flatMap(({ column }, at) => {
        const [date, text] = [dates[at], textAt(view.sheet, row, column)]
        return date && duty && /[\p{L}\d]/u.test(text)
          ? [{ duty, date, text, place: transposeIn(view, { row, column }) }]
          : []
      })
    })
  })
}

/** One assignment for each name. A comma parts names only if the parts turn up in other company, unlike "Smith, Ann". */
function named(assignments: readonly Assignment[]): Assignment[] {
  const split = (some: readonly Assignment[], separator: RegExp): Assignment[] =>
    some.flatMap((assignment) =>
      assignment.text
        .split(separator)
        .filter(Boolean)
        .map((text) => ({ ...assignment, text })),
    )
  const count = (some: readonly Assignment[]): number => new Set(some.map(({ text }) => text)).size
  const whole = split(assignments, BETWEEN_NAMES)
  const parted = split(whole, /\s*[,，]\s*/)
  return count(parted) < count(whole) ? parted : whole
}

/** Many nurses have the same shift on one day, but hardly ever does one nurse have two duties. */
function likelihoodOf(assignments: readonly Assignment[]): number {
  const texts = [...new Set(assignments.map(({ text }) => text))]
  const names = [...new Set(texts.map(keyOf))]
  const duties = [...new Set(assignments.map(({ duty }) => duty))]
  if (names.length <= duties.length || names.length < 3 || names.some(isCount)) return 0
  const twice = assignments.length - new Set(assignments.map(({ date, text }) => `${date} ${text}`)).size
  if (twice > 0.03 * assignments.length) return 0
  const meanLength = (some: readonly string[]): number =>
    some.reduce((sum, text) => sum + nameLength(text), 0) / some.length
  if (meanLength(names) < 2 || 2 * names.filter(isDutyLabel).length >= names.length) return 0
  if (2 * duties.filter(isDutyLabel).length >= duties.length || meanLength(names) >= meanLength(duties)) return 2
  // A few nurses may never have the same shift, and initials are as short as codes.
  return assignments.length > 3 * duties.length && names.length > 2 * duties.length ? 0.9 : 0.5
}
