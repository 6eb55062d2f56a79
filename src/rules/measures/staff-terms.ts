// What a share reads of the staff on a day: their contracts, and the shifts that are open to each.
import type { Value } from '../../problem/values'
import { largest, mean } from '../../ward/arithmetic'
import { WEEK } from '../../ward/calendar'
import { isOnStaff } from '../../ward/cells'
import { NIGHT, isHandedOut, isTail } from '../../ward/days'
import { usualMinutes } from '../../ward/duties'
import type { PeriodIndex } from '../period-index'

export interface NurseTerms {
  /** A week's. Without contract hours, the largest contract on the staff stands in. */
  readonly hours: number
  readonly groups: readonly string[]
  /** The shifts that Solve can begin for the nurse. */
  readonly open: readonly Value[]
  readonly canWorkNights: boolean
  /**
   * For one on nights only, the nights a day that fill the contract. A share would leave such nurses far short of their
   * hours, so they have none, and the others share what is left. Where nobody else works nights, they share among themselves.
   */
  readonly permanentNights?: number
}

export interface StaffTerms {
  readonly hasContracts: boolean
  /** By nurse. */
  readonly nurses: readonly NurseTerms[]
}

/** Days between which no nurse or shift changes have the very same. */
export function staffTermsOn(periodIndex: PeriodIndex, day: number): StaffTerms {
  return periodIndex.cached(`staff terms on ${day}`, () => {
    const starts = periodIndex.cached('staff changes', () =>
      periodIndex.known.nurses.flatMap(({ joins, leaves, changes = [] }) => [
        ...changes.map(({ from }) => periodIndex.dayOf(from)),
        ...(joins ? [periodIndex.dayOf(joins)] : []),
        ...(leaves ? [periodIndex.dayOf(leaves) + 1] : []),
      ]),
    )
    const passed = starts.filter((start) => start <= day).length
    return periodIndex.cached(`staff terms ${passed} ${periodIndex.eraOf(day)}`, () => findTerms(periodIndex, day))
  })
}

function findTerms(periodIndex: PeriodIndex, day: number): StaffTerms {
  const { known, members } = periodIndex
  const date = periodIndex.dateOf(day)
  const isInUse = (value: Value): boolean => periodIndex.isInUse(value, day)
  const nights = periodIndex.starting([NIGHT]).members.filter(isInUse)
  const isNight = (value: Value): boolean => nights.includes(value)
  const handedOut = known.shifts
    .flatMap((shift, at) => (isHandedOut(shift) && !isTail(known.shifts, shift.code) ? at + 1 : []))
    .filter(isInUse)
  const all = members.map((member) => {
    const nurse = periodIndex.termsOn(member, day)
    const isAllowed = (value: Value): boolean => !periodIndex.set(nurse.cannotWork ?? []).has[value]
    const open = handedOut.filter(isAllowed)
    const minutes = mean(open.map((value) => usualMinutes(known, known.shifts[value - 1], date)))
    const { hoursPerWeek } = nurse
    const isPermanent = hoursPerWeek !== undefined && open.length > 0 && open.every(isNight)
    const filling = isPermanent ? Math.min(1, hoursPerWeek && (60 * hoursPerWeek) / WEEK / minutes) : undefined
    return { nurse, open, filling, canWorkNights: nights.some(isAllowed) }
  })
  const staff = all.filter(({ nurse }) => isOnStaff(nurse, date))
  const contracts = staff.flatMap(({ nurse }) => nurse.hoursPerWeek ?? [])
  const fullTime = Math.max(1, largest(contracts))
  const hasOthers = staff.some(({ open, filling }) => filling === undefined && open.some(isNight))
  return {
    hasContracts: contracts.length > 0,
    nurses: all.map(({ nurse, open, filling, canWorkNights }) => ({
      hours: nurse.hoursPerWeek ?? fullTime,
      groups: nurse.groups,
      open,
      canWorkNights,
      permanentNights: hasOthers ? filling : undefined,
    })),
  }
}
