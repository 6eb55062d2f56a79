// Where a nurse's day is not what her rotation has.
import { dayWords } from '../../../rules/words'
import { isWithin, type IsoDate } from '../../../ward/calendar'
import { cellAt, isOnStaff } from '../../../ward/cells'
import { DAY_OFF } from '../../../ward/days'
import { rotationCode, rotationOf } from '../../../ward/rotations'
import type { Nurse } from '../../../ward/schema'
import type { Standing } from '../standing'

/** Leave and locks are marked too, since she wants to see which shift they have displaced. */
export function departureWords({ ward, unsolved }: Standing, nurse: Nurse, date: IsoDate): string | undefined {
  if (!rotationOf(ward, nurse.id) || !isWithin(ward.period, date) || !isOnStaff(nurse, date)) return undefined
  const { code, locked } = cellAt(ward, nurse.id, date)
  const due = rotationCode(ward, nurse.id, date) ?? DAY_OFF
  const isEmpty = unsolved && code === undefined && !locked
  return isEmpty || (code ?? DAY_OFF) === due ? undefined : `Her rotation has ${dayWords(ward, [due])}.`
}
