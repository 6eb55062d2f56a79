// An edit of cells by the planner's own hand, and what the planner is told of it.
import { original } from 'immer'
import { plural } from '../rules/words'
import { datesOf } from '../ward/calendar'
import { cellAt } from '../ward/cells'
import { todayIn } from '../ward/clock'
import { DAY_OFF } from '../ward/days'
import { publishedPolicyOf } from '../ward/published'
import type { Ward } from '../ward/schema'
import type { Sparing } from '../ward/sparing'
import { edit, undo, useDocument } from './document'
import { tell, warn, type NoticeAction } from './notices'

/** What there is to say of an edit. */
export interface Remark {
  readonly text: string
  readonly action?: NoticeAction
  /** Something was left out or replaced, so the notice waits to be read. */
  readonly isLoss?: boolean
}

export const UNDO: NoticeAction = { label: 'Take it back', run: undo }

const CHANGES_RECORD: Remark = {
  text: 'This changes the record of a published day that has passed.',
  action: UNDO,
}

/**
 * `change` gets the draft, and the ward as it was for quick reading. Its remarks share one notice, which offers the
 * first of their actions.
 */
export function editByHand(
  label: string,
  change: (draft: Ward, before: Ward) => readonly (Remark | undefined)[] | void,
  token?: symbol,
): void {
  let remarks: readonly (Remark | undefined)[] = []
  const before = useDocument.getState().ward
  const recipe = (draft: Ward): void => void (remarks = change(draft, original(draft) ?? draft) ?? [])
  const hasChanges = edit(label, recipe, token)
  const isOfRecord = hasChanges && changesPastDays(before, useDocument.getState().ward)
  const said = [...remarks, isOfRecord ? CHANGES_RECORD : undefined].filter((remark) => remark !== undefined)
  const text = said.map((remark) => remark.text).join(' ')
  if (said.some(({ isLoss }) => isLoss)) warn(text)
  else if (said.length > 0) tell(text, said.find(({ action }) => action)?.action)
}

/** Says what an edit spared, with a button that makes the rest of it. */
export function sparedRemark<Item>(
  { spared, counts }: Sparing<Item>,
  label: string,
  run: (items: readonly Item[]) => void,
): Remark | undefined {
  if (spared.length === 0) return undefined
  const [absences, promises] = [
    plural(counts.absence, 'day of absence', 'days of absence'),
    plural(counts.promise, 'promise'),
  ]
  const both = counts.absence > 0 && counts.promise > 0
  const text = both ? `Kept ${absences} and ${promises}.` : `Kept ${counts.absence > 0 ? absences : promises}.`
  return { text, action: { label, run: () => run(spared) } }
}

function changesPastDays(before: Ward, after: Ward): boolean {
  const from = publishedPolicyOf(after, { today: todayIn(after.timeZone) })?.from
  if (from === undefined) return false
  const past = datesOf(after.period).filter((date) => date < from)
  const codeIn = (ward: Ward, nurse: string, date: string): string => cellAt(ward, nurse, date).code ?? DAY_OFF
  return after.nurses.some(
    ({ id }) =>
      before.cells[id] !== after.cells[id] && past.some((date) => codeIn(before, id, date) !== codeIn(after, id, date)),
  )
}
