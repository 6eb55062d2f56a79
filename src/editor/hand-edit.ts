// An edit of cells by the planner's own hand, and what the planner is told of it.
import { msg } from '@lingui/core/macro'
import { original } from 'immer'
import { listText, type Text } from '../messages/message'
import { datesOf, type IsoDate } from '../ward/calendar'
import { cellAt } from '../ward/cells'
import { DAY_OFF } from '../ward/days'
import type { Ward } from '../ward/schema'
import type { OpenDocument } from './document'
import type { NoticeAction, Notices } from './notices'

export type EditingParts = { readonly document: OpenDocument; readonly notices: Notices }

/** What there is to say of an edit. */
export interface Remark {
  readonly text: Text
  readonly action?: NoticeAction | 'undo'
  /** Something was left out or replaced, so the notice waits to be read. */
  readonly isLoss?: boolean
}

const CHANGES_RECORD: Remark = {
  text: msg`This changes the record of published days that have passed.`,
  action: 'undo',
}

/**
 * `change` gets the draft, and the ward as it was for quick reading. Its remarks share one notice, whose button is that
 * of the last remark with one, so that it answers the sentence beside it.
 */
export function editByHand(
  { document, notices }: EditingParts,
  label: Text,
  change: (draft: Ward, before: Ward) => readonly (Remark | undefined)[] | void,
  token?: symbol,
): void {
  let remarks: readonly (Remark | undefined)[] = []
  const before = document.ward
  const hasChanged = document.edit(
    label,
    (draft) => void (remarks = change(draft, original(draft) ?? draft) ?? []),
    token,
  )
  const isOfRecord = hasChanged && changesDaysBefore(document.firstOpenDay, before, document.ward)
  const said = [isOfRecord ? CHANGES_RECORD : undefined, ...remarks].filter((remark) => remark !== undefined)
  const text = listText(
    said.map((remark) => remark.text),
    'space',
  )
  const action = said.findLast((remark) => remark.action)?.action
  if (said.some(({ isLoss }) => isLoss)) notices.warn(text)
  else if (said.length > 0) {
    notices.tell(text, action === 'undo' ? { label: msg`Take it back`, run: () => document.undo() } : action)
  }
}

function changesDaysBefore(from: IsoDate | undefined, before: Ward, after: Ward): boolean {
  const past = from === undefined ? [] : datesOf(after.period).filter((date) => date < from)
  const codeIn = (ward: Ward, nurse: string, date: string): string => cellAt(ward, nurse, date).code ?? DAY_OFF
  return after.nurses.some(
    ({ id }) =>
      before.cells[id] !== after.cells[id] && past.some((date) => codeIn(before, id, date) !== codeIn(after, id, date)),
  )
}
