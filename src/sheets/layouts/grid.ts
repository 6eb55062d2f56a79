// What the layouts that have a row of dates share.
import { keyOf } from '../../formats/text-keys'
import { clipped } from '../../ward/validation/quoting'
import { transposed, type Sheet } from '../book'
import type { LeftOut } from '../reading'
import { isCount } from '../vocabulary'
import { blocksOf, rowWords, type Block, type Blocks } from './blocks'
import type { Entries } from './entries'
import { turn, type Candidate, type Context, type View } from './layout'
import type { Line, Role } from './lines'

const REASONS: Readonly<Record<Exclude<Role, 'nurse' | 'second'>, string>> = {
  heading: 'was taken as a heading',
  counts: 'was taken as a row of figures',
  hidden: 'is hidden, and was left out',
  nameless: 'has shifts but no name, and was left out',
  other: 'does not look like a nurse’s, and was left out',
  unwanted: 'was left out, as you asked',
}

const remembered = new WeakMap<Context, Map<boolean, Blocks | undefined>>()

/** Worked out once for each sheet and direction. */
export function blocksIn(sheet: Sheet, isTurned: boolean, context: Context): Blocks | undefined {
  const known = remembered.get(context) ?? new Map<boolean, Blocks | undefined>()
  remembered.set(context, known)
  if (!known.has(isTurned))
    known.set(isTurned, blocksOf({ sheet: isTurned ? transposed(sheet) : sheet, isTurned }, context))
  return known.get(isTurned)
}

export function leftOutOf(view: View, block: Block, line: Line, reason?: string): LeftOut[] {
  const why = reason ?? (line.role === 'nurse' || line.role === 'second' ? undefined : REASONS[line.role])
  if (!why) return []
  const place = turn(view, { row: line.row, column: block.names.columns[0] })
  const label = line.label && ` (“${clipped(line.label)}”)`
  const isUnexplained = line.role === 'other' || line.role === 'nameless'
  return [{ place, line: line.row, text: `${rowWords(view, line.row)}${label} ${why}.`, isUnexplained }]
}

export function candidateOf(
  found: Blocks,
  used: readonly Block[],
  entries: Entries,
  leftOut: LeftOut[],
  context: Context,
): Candidate | undefined {
  const gathered = entries.gathered(context.answers)
  if (!gathered) return undefined
  const datePlaces = used.flatMap(({ header: { row, days }, dates }) =>
    days.flatMap(({ column }, at) => (dates[at] && row >= 0 ? [turn(found.view, { row, column })] : [])),
  )
  const [{ header, names }] = used
  // A column that numbers the nurses looks like bare days, so those count for less.
  const isWellDated = header.helpers.length > 0 || header.days.some(({ date }) => date?.month ?? date?.word)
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
