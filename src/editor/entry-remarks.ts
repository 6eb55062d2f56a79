// What an entry spared, and what it replaced.
import { msg, plural } from '@lingui/core/macro'
import { listText, type Text } from '../messages/message'
import { cellAt, type CellRef } from '../ward/cells'
import { nameOf } from '../ward/days'
import { shiftAt } from '../ward/edits'
import type { Ward } from '../ward/schema'
import type { Sparing } from '../ward/sparing'
import { isSameRequest } from '../ward/stretches'
import type { Remark } from './hand-edit'

export function keptText(counts: Sparing<unknown>['counts']): Text {
  return msg`Kept ${{ cells: countsText(counts) }}.`
}

/** An absence or a promise goes only where the planner aimed at it, but the aim may have slipped. */
export function replacedRemark(before: Ward, after: Ward, cells: readonly CellRef[]): Remark | undefined {
  const absences = cells.flatMap((cell) => {
    const held = shiftAt(before, cell)
    return held?.kind === 'absence' && shiftAt(after, cell)?.code !== held.code ? [held] : []
  })
  const promise = cells.filter(({ nurse, date }) =>
    cellAt(before, nurse, date).requests?.some(
      (old) => old.weight === 'must' && !cellAt(after, nurse, date).requests?.some((one) => isSameRequest(one, old)),
    ),
  ).length
  if (absences.length + promise === 0) return undefined
  const held = absences.length > 0 ? nameOf(absences[0]) : msg`a promise`
  const counted = countsText({ absence: absences.length, promise, past: 0 })
  return { text: cells.length === 1 ? msg`That cell held ${held}.` : msg`Those cells held ${counted}.`, action: 'undo' }
}

function countsText({ absence, promise, past }: Sparing<unknown>['counts']): Text {
  const parts = [
    absence > 0 && msg`${plural(absence, { one: '# day of absence', other: '# days of absence' })}`,
    promise > 0 && msg`${plural(promise, { one: '# promise', other: '# promises' })}`,
    past > 0 &&
      msg`${plural(past, { one: '# cell of a day that has passed', other: '# cells of days that have passed' })}`,
  ]
  return listText(
    parts.filter((part) => part !== false),
    'and',
  )
}
