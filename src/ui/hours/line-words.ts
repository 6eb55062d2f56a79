import { t } from '@lingui/core/macro'
import type { Adjustment } from '../../accounts/ledger'
import { timesText } from '../../rules/phrases'
import type { IsoDate } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { wallMinutes } from '../../ward/clock'
import { findShift, nameOf } from '../../ward/days'
import { wallTimesOf } from '../../ward/duties'
import type { Nurse, Ward } from '../../ward/schema'

/** "Paid out: with the March salary". */
export function adjustmentWords({ kind, note }: Adjustment): string {
  const what = kind === 'payout' ? t`Paid out` : t`Correction`
  return note ? `${what}: ${note}` : what
}

/** "Early, 07:00–15:30", or "Sick, in place of Night". */
export function dayWords(ward: Ward, nurse: Nurse, date: IsoDate): string {
  const { code, times, insteadOf } = cellAt(ward, nurse.id, date)
  const [shift, replaced] = [findShift(ward.shifts, code), findShift(ward.shifts, insteadOf)]
  if (!shift) return ''
  const name = nameOf(shift)
  if (replaced) return t`${name}, in place of ${{ replaced: nameOf(replaced) }}`
  const clock = times ? wallMinutes(times) : wallTimesOf(ward, shift, date)
  return clock ? `${name}, ${timesText(clock)}` : name
}
