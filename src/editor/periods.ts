// Turning to another period. It is a step of undo, so that Undo never changes a month that is out of sight.
import { msg } from '@lingui/core/macro'
import { WEEK, lengthOf } from '../ward/calendar'
import { isMonth, neighbourPeriod, turnToPeriod, type Cut } from '../ward/periods'
import { continueRotations } from '../ward/rotations'
import type { Ward } from '../ward/schema'
import type { Editor } from './editor'

/** Turns in a row share this token, so paging through months is one step, and none if it ends where it began. */
const PAGING = Symbol('turning the period')

export function openPeriod({ document }: Editor, { period, monthly }: Cut): void {
  const turn = (draft: Ward): void => {
    const isAnother = period.start !== draft.period.start || period.end !== draft.period.end
    turnToPeriod(draft, period)
    if (isAnother) continueRotations(draft)
    if (monthly) draft.monthly = true
    else delete draft.monthly
  }
  document.edit(msg`turning the period`, turn, PAGING)
}

export function stepPeriod(editor: Editor, direction: 1 | -1): void {
  const { ward } = editor.document
  const period = neighbourPeriod(ward, direction)
  // From a half-month into a planned month, the steps are months again. February may as well be four weeks.
  const isPlannedMonth = isMonth(period) && lengthOf(period) !== lengthOf(ward.period) && lengthOf(period) > 4 * WEEK
  openPeriod(editor, { period, monthly: isPlannedMonth || ward.monthly })
}
