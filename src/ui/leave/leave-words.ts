import { t } from '@lingui/core/macro'
import type { Excess, Stretch } from '../../accounts/leave-calendar'
import { hoursFigure } from '../../messages/hours'
import { dateText, listText, periodText } from '../../messages/message'
import { say } from '../../messages/translator'
import { nameOf } from '../../ward/days'

export function minutesFigure(minutes: number): string {
  return hoursFigure(minutes / 60)
}

export function stretchWords({ absence, kind, dates }: Stretch): string {
  const [name, when] = [nameOf(absence), say(dates.start === dates.end ? dateText(dates.start) : periodText(dates))]
  return kind === 'asked' ? t`${name}, asked for, ${when}` : t`${name}, ${when}`
}

export function excessWords({ group, most, nurses, dates }: Excess): string {
  const when = dateText(dates.start, dates.end)
  const [count, names] = [
    nurses.length,
    listText(
      nurses.map(({ name }) => name),
      'and',
    ),
  ]
  return group === undefined
    ? t`${when}: ${count} on leave, and ${most} allowed. ${names}.`
    : t`${when}: ${count} of “${group}” on leave, and ${most} allowed. ${names}.`
}
