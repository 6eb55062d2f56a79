// The usual roster: a line for each nurse and a cell for each day. Its weeks or teams may stand in blocks.
import { msg } from '@lingui/core/macro'
import { keyOf } from '../../formats/text-keys'
import { textAt } from '../book'
import type { LeftOut } from '../reading'
import { candidateOf, leftOutOf } from './block-layout'
import type { SheetBlocks } from './blocks'
import type { ReadContext } from './context'
import type { DatedBlock } from './date-blocks'
import type { Candidate, Layout } from './layout'
import { RosterBuilder } from './roster-builder'
import { transposeIn, type View } from './view'

export const daysAcross: Layout = {
  name: 'across',
  title: msg`Days across, a row for each nurse`,
  linesAreColumns: false,
  read: (_, context, blocks) => readNurseRows(blocks.get(false), context),
}

export const daysDown: Layout = {
  name: 'down',
  title: msg`Days down, a column for each nurse`,
  linesAreColumns: true,
  read: (_, context, blocks) => readNurseRows(blocks.get(true), context),
}

function readNurseRows(found: SheetBlocks | undefined, context: ReadContext): Candidate | undefined {
  if (!found) return undefined
  const { view } = found
  const builder = new RosterBuilder()
  const [used, leftOut]: [DatedBlock[], LeftOut[]] = [[], []]
  for (const block of found.blocks) {
    const isSecondTable = used.length > 0 && repeats(block, builder)
    const isRepeated = isSecondTable && !block.lines.some(({ row }) => context.answers.lines?.[row])
    leftOut.push(...block.lines.flatMap((line) => leftOutOf(view, block, line, isRepeated)))
    if (isRepeated) continue
    used.push(block)
    gather(view, block, builder)
  }
  return candidateOf(found, used, builder, leftOut, context)
}

/** Whether it gives nurses who are already read for days that are already read. */
function repeats({ lines, dates }: DatedBlock, builder: RosterBuilder): boolean {
  const middle = dates[dates.length >> 1] ?? ''
  const nurses = lines.filter(({ role }) => role === 'nurse')
  return nurses.length > 0 && 2 * nurses.filter(({ label }) => builder.has(label, middle)).length >= nurses.length
}

function gather(view: View, { header, names, lines, dates }: DatedBlock, builder: RosterBuilder): void {
  const namesakes = new Map<string, number>()
  let heading: string | undefined
  let nurse: ReturnType<RosterBuilder['nurse']> | undefined
  for (const { row, label, role } of lines) {
    if (role === 'heading') heading = label
    if (role === 'nurse') {
      const key = keyOf(label)
      const namesake = namesakes.get(key) ?? 0
      namesakes.set(key, namesake + 1)
      const [place, ...others] = names.columns.map((column) => transposeIn(view, { row, column }))
      nurse = builder.nurse(
        {
          name: label,
          place,
          ...(others.length > 0 && { secondPlace: others[0] }),
          ...(heading && { heading }),
        },
        namesake > 0 ? `${key} ${namesake}` : key,
      )
    }
    if (!nurse || (role !== 'nurse' && role !== 'second')) continue
    for (const [at, { column }] of header.days.entries()) {
      const date = dates[at]
      if (date) builder.add(nurse, date, textAt(view.sheet, row, column), transposeIn(view, { row, column }))
    }
  }
}
