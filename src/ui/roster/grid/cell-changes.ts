// Where a nurse's day differs from the published roster, from the rotation, or from what was planned.
import { t } from '@lingui/core/macro'
import { say } from '../../../messages/translator'
import { publishedText } from '../../../planning/published-text'
import { dayText } from '../../../rules/phrases'
import { isWithin, type IsoDate } from '../../../ward/calendar'
import { cellAt, isOnStaff } from '../../../ward/cells'
import { DAY_OFF } from '../../../ward/days'
import { changeAt } from '../../../ward/published'
import { rotationCode, rotationOf } from '../../../ward/rotations'
import type { Cell, Nurse } from '../../../ward/schema'
import type { RosterStatus } from '../roster-status'

export function changedWords({ ward, published }: RosterStatus, nurse: string, date: IsoDate): string | undefined {
  const change = published && changeAt(ward, published, nurse, date)
  return change ? say(publishedText(ward, change.was, published.earlier)) : undefined
}

/** Leave and locks are marked too, since the planner wants to see which shift they have displaced. */
export function departureWords({ ward, unsolved }: RosterStatus, nurse: Nurse, date: IsoDate): string | undefined {
  if (!rotationOf(ward, nurse.id) || !isWithin(ward.period, date) || !isOnStaff(nurse, date)) return undefined
  const { code, locked } = cellAt(ward, nurse.id, date)
  const due = rotationCode(ward, nurse.id, date) ?? DAY_OFF
  const isEmpty = unsolved && code === undefined && !locked
  return isEmpty || (code ?? DAY_OFF) === due ? undefined : t`The rotation has ${{ shift: dayText(ward, [due]) }}.`
}

export function detailWords({ times, note }: Cell): string[] {
  return [
    ...(times ? [t`Really worked ${{ start: times.start }}–${{ end: times.end }}.`] : []),
    ...(note ? [t`Note: ${note}`] : []),
  ]
}
