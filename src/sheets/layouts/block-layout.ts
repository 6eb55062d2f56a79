// What the layouts that have a row of dates share.
import { msg } from '@lingui/core/macro'
import { keyOf } from '../../formats/text-keys'
import type { Text } from '../../messages/message'
import { clipped } from '../../ward/validation/quoting'
import type { LeftOut } from '../reading'
import { isCount } from '../vocabulary'
import type { SheetBlocks } from './blocks'
import type { ReadContext } from './context'
import type { DatedBlock } from './date-blocks'
import type { Candidate } from './layout'
import type { LineRole, SheetLine } from './line-roles'
import type { RosterBuilder } from './roster-builder'
import { lineName, transposeIn, type View } from './view'

type Reason = Exclude<LineRole, 'nurse' | 'second'> | 'repeated'

export const LEFT_OUT: Readonly<Record<Reason, (line: Text) => Text>> = {
  heading: (line) => msg`${line} was taken as a heading.`,
  counts: (line) => msg`${line} was taken as a row of figures.`,
  hidden: (line) => msg`${line} is hidden, and was left out.`,
  nameless: (line) => msg`${line} has shifts but no name, and was left out.`,
  other: (line) => msg`${line} does not look like a nurse’s, and was left out.`,
  unwanted: (line) => msg`${line} was left out, as you asked.`,
  repeated: (line) => msg`${line} is in a second table for the same days, and was left out.`,
}

export function leftOutOf(
  view: View,
  block: DatedBlock,
  { row, label, role }: SheetLine,
  isRepeated = false,
): LeftOut[] {
  const reason = isRepeated ? 'repeated' : role
  if (reason === 'nurse' || reason === 'second') return []
  const place = transposeIn(view, { row, column: block.names.columns[0] })
  const line = lineName(view.isTransposed, row)
  const text = LEFT_OUT[reason](label ? msg`${line} (“${{ label: clipped(label) }}”)` : line)
  return [{ place, line: row, text, isUnexplained: role === 'other' || role === 'nameless' }]
}

export function candidateOf(
  found: SheetBlocks,
  used: readonly DatedBlock[],
  builder: RosterBuilder,
  leftOut: LeftOut[],
  context: ReadContext,
): Candidate | undefined {
  const gathered = builder.gathered(context.answers)
  if (!gathered) return undefined
  const datePlaces = used.flatMap(({ header: { row, days }, dates }) =>
    days.flatMap(({ column }, at) => (dates[at] && row >= 0 ? [transposeIn(found.view, { row, column })] : [])),
  )
  const [{ header, names }] = used
  // A column that numbers the nurses looks like bare days, so those count for less.
  const isWellDated = header.extraRows.length > 0 || header.days.some(({ date }) => date?.month ?? date?.word)
  const filled = gathered.nurses.flatMap(({ cells }) => cells.filter(Boolean))
  const size = filled.length + 0.05 * gathered.nurses.length * gathered.days
  const isPointed = context.answers.shifts ?? context.answers.name
  return {
    ...gathered,
    questions: [...found.questions, ...gathered.questions],
    notes: [...found.notes, ...gathered.notes],
    datePlaces,
    leftOut,
    score: isPointed || looksLikeCodes(filled) ? size * names.quality * (isWellDated ? 1 : 0.6) : 0,
  }
}

/** Shifts come back again and again. Sales figures and phone numbers do not. */
export function looksLikeCodes(cells: readonly string[]): boolean {
  const codes = [...new Set([...new Set(cells)].map(keyOf))]
  if (codes.length > 15 && codes.every(isCount)) return false
  return codes.length <= Math.max(10, cells.length / 2)
}
