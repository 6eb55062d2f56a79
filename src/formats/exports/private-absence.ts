import type { Shift } from '../../ward/schema'
import { byWord } from '../usual-words'

/** Of a shift that has been removed, a published version keeps only the name and the kind. */
export type NamedShift = Pick<Shift, 'kind' | 'name'> & Partial<Shift>

/**
 * Whether colleagues should see only that the nurse is absent. A study day is work, and no secret. Where the ward gives
 * no reason the name must say so, since half a day of leave counts as worked too.
 */
export function isPrivateAbsence(shift?: NamedShift): boolean {
  if (shift?.kind !== 'absence') return false
  return shift.reason ? shift.reason !== 'study' : !(shift.worked && byWord(shift.name)?.worked)
}
