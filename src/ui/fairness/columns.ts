import { msg, plural, t } from '@lingui/core/macro'
import type { FairnessFigure, FairnessMeasure } from '../../accounts/fairness'
import type { Message, Text } from '../../messages/message'
import { say } from '../../messages/translator'
import { quantityText } from '../../rules/phrases'
import { totalFigure } from '../figures'

export interface FairnessColumn {
  readonly measure: FairnessMeasure
  readonly title: Message
  /** Says what the second number in each cell is. */
  readonly against: Message
  readonly amount: (had: number) => Text
}

export const COLUMNS: readonly FairnessColumn[] = [
  { measure: 'hours', title: msg`Hours`, against: msg`contract`, amount: (had) => quantityText(had, 'hour') },
  { measure: 'nights', title: msg`Nights`, against: msg`fair share`, amount: (had) => quantityText(had, 'night') },
  {
    measure: 'weekends',
    title: msg`Weekends`,
    against: msg`fair share`,
    amount: (had) => quantityText(had, 'weekend'),
  },
  {
    measure: 'holidays',
    title: msg`Holidays`,
    against: msg`fair share`,
    amount: (had) => quantityText(had, 'holiday'),
  },
  {
    measure: 'requests',
    title: msg`Requests granted`,
    against: msg`made`,
    amount: (had) => t`${plural(had, { one: '# request', other: '# requests' })} granted`,
  },
]

export function figureWords({ measure, amount, against }: FairnessColumn, { had, due }: FairnessFigure): string {
  const actual = amount(had)
  if (due === undefined) return say(actual)
  return measure === 'requests'
    ? t`${actual}, of ${due}`
    : t`${actual}, ${against} ${{ due: totalFigure(measure, due) }}`
}

/** How far a nurse is above what is due, which is what makes part-timers and full-timers comparable. */
export function excessOf({ had, due = had }: FairnessFigure): number {
  return had - due
}
