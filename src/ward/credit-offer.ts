// The offer to credit absences by the contract, for a ward whose absences are all worth fixed hours.
import { largest } from './arithmetic'
import { changeTerms, nurseShown, type When } from './changes'
import { USUAL_DAYS_PER_WEEK } from './credit'
import { shiftOn, shiftsIn, staffIn } from './on-date'
import type { Shift, Ward } from './schema'
import { usualCredit } from './sickness'

export interface CreditOffer {
  /** Those that would change. */
  readonly absences: readonly Shift[]
  /** The nurse for whom a week of the first is furthest from the contract. */
  readonly example: { readonly nurse: string; readonly counted: number; readonly contract: number }
}

/** An absence that is shorter than this part of the longest is a part of a day, or unpaid, and keeps its hours. */
const WHOLE_DAY = 0.75
/** In hours a week. Less than this is rounding. */
const LEAST_DIFFERENCE = 0.25

export function creditOffer(ward: Ward): CreditOffer | undefined {
  const { start } = ward.period
  const minutesOf = (shift: Shift): number => shiftOn(shift, start).minutes
  const longest = largest(shiftsIn(ward).map((shift) => (shift.kind === 'absence' ? minutesOf(shift) : 0)))
  const absences = shiftsIn(ward).filter(
    (shift) => isUndecided(shift) && !shift.times && minutesOf(shift) > WHOLE_DAY * longest,
  )
  if (ward.benchmark || absences.length === 0) return undefined
  const examples = staffIn(ward).flatMap((nurse) => {
    const { name, hoursPerWeek, daysPerWeek = USUAL_DAYS_PER_WEEK } = nurseShown(nurse, start)
    const counted = (daysPerWeek * minutesOf(absences[0])) / 60
    return hoursPerWeek ? [{ nurse: name, counted, contract: hoursPerWeek }] : []
  })
  const gap = ({ counted, contract }: CreditOffer['example']): number => Math.abs(counted - contract)
  const example = examples.sort((a, b) => gap(b) - gap(a)).at(0)
  return example && gap(example) >= LEAST_DIFFERENCE ? { absences, example } : undefined
}

/** In place. Either answer is written down, so that the offer is made once. */
export function answerCreditOffer(ward: Ward, isTaken: boolean, when: When): void {
  const codes = isTaken ? creditOffer(ward)?.absences.map(({ code }) => code) : undefined
  for (const shift of ward.shifts.filter(isUndecided)) {
    shift.credit = 'fixed'
    if (codes?.includes(shift.code)) changeTerms(shift, { credit: usualCredit(shift) }, when)
  }
}

function isUndecided({ kind, credit, changes = [] }: Shift): boolean {
  return kind === 'absence' && !credit && !changes.some((change) => change.credit)
}
