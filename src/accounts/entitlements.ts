// Working out the whole staff's entitlements for a leave year: from their contracts, or from the year before.
import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { leaveYearsFault } from '../validation/date-faults'
import { sum } from '../ward/arithmetic'
import { addDays, datesOf, lengthOf, type Period } from '../ward/calendar'
import { isOnStaff } from '../ward/cells'
import { datesCovered, entitlementIn, entitlementsWith, neighbourYear, yearFrom } from '../ward/leave-year'
import { nurseOn, staffIn } from '../ward/on-date'
import { LIMITS, type Entitlement, type Nurse, type Ward } from '../ward/schema'
import { leaveYearOf } from './leave'

export type Basis = 'contracts' | 'year-before' | 'year-before-and-left'

export interface WorkedOut {
  readonly made: readonly { readonly nurse: Nurse; readonly entitlement: Entitlement }[]
  /** For each nurse who could not be given one, why not. */
  readonly faults: readonly Text[]
}

const USUAL_FULL_TIME = 40

/** As the ward says, or else its largest contract. */
export function fullTimeHoursOf(ward: Ward): number {
  const contracts = staffIn(ward).map((nurse) => nurseOn(nurse, ward.period.start).hoursPerWeek ?? 0)
  return ward.leaveYear?.fullTimeHours || Math.max(0, ...contracts) || USUAL_FULL_TIME
}

/** For those on the staff in the year. An entitlement that is there already stays, unless `replaces`. */
export function workOutEntitlements(ward: Ward, year: Period, basis: Basis, replaces = false): WorkedOut {
  const made: WorkedOut['made'][number][] = []
  const faults: Text[] = []
  for (const nurse of staffIn(ward, year)) {
    if (!replaces && entitlementIn(nurse, year)) continue
    const entitlement =
      (basis === 'contracts' ? undefined : fromYearBefore(ward, nurse, year, basis === 'year-before-and-left')) ??
      fromContract(ward, nurse, year)
    const fault = entitlement
      ? leaveYearsFault(entitlementsWith(nurse, year, entitlement))
      : msg`There is no entitlement in the year before, and the weeks of leave are not set.`
    if (fault) faults.push(msg`${{ nurse: nurse.name }}: ${fault}`)
    else if (entitlement) made.push({ nurse, entitlement })
  }
  return { made, faults }
}

/** The hours in proportion, for a nurse who is on the staff for only part of the year and is entitled to more than those. */
export function partYearHours(ward: Ward, nurse: Nurse, year: Period): number | undefined {
  const own = entitlementIn(nurse, year)
  if (!own || (isOnStaff(nurse, own.from) && isOnStaff(nurse, own.until))) return undefined
  const hours = fromContract(ward, nurse, year)?.hours
  return hours !== undefined && Math.round(60 * (own.hours - hours)) > 1 ? hours : undefined
}

/** The nurse's own dates stay, and so does what was carried over. */
function fromContract(ward: Ward, nurse: Nurse, year: Period): Entitlement | undefined {
  const weeks = ward.leaveYear?.weeksOfLeave
  if (weeks === undefined) return undefined
  const old = entitlementIn(nurse, year)
  const dates = old ? datesCovered(old) : year
  return entitlementOf(dates, weeks * yearlyShare(ward, nurse, dates), old?.carried)
}

/** As many weeks as the year before, so a correction by hand goes on, while a part year or another contract is allowed for. */
function fromYearBefore(ward: Ward, nurse: Nurse, year: Period, carries: boolean): Entitlement | undefined {
  const before = entitlementIn(nurse, neighbourYear(ward, year, -1))
  if (!before) return undefined
  const share = yearlyShare(ward, nurse, datesCovered(before))
  const weeks = share > 0 ? (before.hours - (before.carried ?? 0)) / share : (ward.leaveYear?.weeksOfLeave ?? 0)
  const dates = before.until === addDays(year.start, -1) ? year : yearFrom(addDays(before.until, 1))
  const left = carries ? leaveYearOf(ward, nurse, before).left / 60 : 0
  return entitlementOf(dates, weeks * yearlyShare(ward, nurse, dates), left)
}

/** The weekly hours, averaged over a year of which only these days on the staff count. No contract counts as full time. */
function yearlyShare(ward: Ward, nurse: Nurse, dates: Period): number {
  const fullTime = fullTimeHoursOf(ward)
  const days = datesOf(dates).filter((date) => isOnStaff(nurse, date))
  return sum(days.map((date) => nurseOn(nurse, date).hoursPerWeek ?? fullTime)) / lengthOf(yearFrom(dates.start))
}

function entitlementOf({ start, end }: Period, own: number, left = 0): Entitlement {
  const toMinute = (hours: number): number => Math.round(60 * hours) / 60
  const hours = toMinute(Math.min(LIMITS.hours, Math.max(0, own + left)))
  const carried = left === 0 ? 0 : toMinute(hours - toMinute(own))
  return { from: start, until: end, hours, ...(carried !== 0 && { carried }) }
}
