// Each nurse's fair share of the nights, weekends, holidays or hours, and how far the past has put the nurse ahead of it.
import type { Window } from '../../problem/limits'
import { sum } from '../../ward/arithmetic'
import { daysFrom } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { NIGHT, WORK, isHandedOut, isTail } from '../../ward/days'
import type { Nurse, Shift, Ward } from '../../ward/schema'
import { isKnown, type PeriodIndex, type StaffMember } from '../period-index'
import { at, eachDay } from '../windows'
import { demandsWithin, headsOf } from './demand'
import { contractHours, minuteWindows } from './paid-hours'
import { earlierPeriods, pastTotal } from './past'
import { isUnpaid } from './unpaid-days'
import { weekendsBetween, workedWindows } from './weekends'

export type Burden = 'nights' | 'weekends' | 'holidays' | 'hours'

export interface Share {
  /** The nurse's part of what the cover asks for in the period. */
  readonly share: number
  /** What the nurse has had in the past year above a fair part of what all had; below 0 when it was less. */
  readonly surplus: number
}

interface BurdenMeasure {
  /** How many of the windows' units make one of the burden. */
  readonly per: number
  windows(periodIndex: PeriodIndex, first: number, last: number, member: StaffMember): Window[]
  /** What the whole ward must bear in the period. */
  needed(periodIndex: PeriodIndex): number
}

function holidaysBetween(periodIndex: PeriodIndex, first: number, last: number): number[] {
  const days = new Set(periodIndex.ward.holidays.map(({ date }) => periodIndex.dayOf(date)))
  return [...days].filter((day) => day >= first && day <= last)
}

function headsAtWork(periodIndex: PeriodIndex): number[] {
  return demandsWithin(periodIndex, periodIndex.set([WORK])).map(headsOf)
}

/** The hours of the shifts that the cover asks for, and of the absences that are locked in. */
function hoursNeeded(periodIndex: PeriodIndex): number {
  const minutesOf = (value: number): number => periodIndex.shiftOf(value)?.minutes ?? 0
  const demands = demandsWithin(periodIndex, periodIndex.set([WORK])).flat()
  const absences = periodIndex.members.flatMap(({ nurse, first, last }) =>
    daysFrom(first, last).map((day) => {
      const cell = cellAt(periodIndex.ward, nurse.id, periodIndex.dates[day])
      const shift = cell.code && cell.locked ? periodIndex.shiftOf(periodIndex.valueOf(cell.code)) : undefined
      return shift?.kind === 'absence' && !isUnpaid(periodIndex.ward, cell) ? shift.minutes : 0
    }),
  )
  return (
    sum([...demands.map(({ heads, values }) => heads * Math.min(...values.members.map(minutesOf))), ...absences]) / 60
  )
}

export const MEASURES: Readonly<Record<Burden, BurdenMeasure>> = {
  nights: {
    per: 1,
    windows: (periodIndex, first, last) => [eachDay(first, last, periodIndex.set([NIGHT]))],
    needed: (periodIndex) => headsOf(demandsWithin(periodIndex, periodIndex.set([NIGHT])).flat()),
  },
  weekends: {
    per: 1,
    windows: (periodIndex, first, last) => weekendsBetween(periodIndex, first, last).flatMap(workedWindows),
    needed(periodIndex) {
      const heads = headsAtWork(periodIndex)
      const { length } = periodIndex.ward.weekend
      const firstDays = weekendsBetween(periodIndex, 0, periodIndex.days - 1).map(
        ({ start, on }) => start + on.length - length,
      )
      return sum(firstDays.map((day) => Math.max(...heads.slice(day, day + length))))
    },
  },
  holidays: {
    per: 1,
    windows: (periodIndex, first, last) =>
      holidaysBetween(periodIndex, first, last).map((day) => at(day, [periodIndex.set([WORK])])),
    needed(periodIndex) {
      const heads = headsAtWork(periodIndex)
      return sum(holidaysBetween(periodIndex, 0, periodIndex.days - 1).map((day) => heads[day]))
    },
  },
  hours: { per: 60, windows: minuteWindows, needed: hoursNeeded },
}

/** What a share is in proportion to: a nurse's weekly hours, the ward's most for one without, or 0 for one spared. */
export function sizerFor(ward: Ward, burden: Burden): (member: StaffMember) => number {
  const fullTime = Math.max(1, ...ward.nurses.flatMap(({ hoursPerWeek }) => hoursPerWeek ?? []))
  const nights = ward.shifts.filter(({ night }) => night)
  return ({ nurse }) => {
    const isSpared = burden === 'nights' && nights.every(({ code }) => nurse.cannotWork?.includes(code))
    return isSpared ? 0 : (nurse.hoursPerWeek ?? fullTime)
  }
}

/**
 * Those on nights only, with the nights that fill their contracts. A share would leave them far short of their hours, so
 * they have none, and the others share what is left. Where nobody else works nights, they share among themselves.
 */
export function permanentNights(periodIndex: PeriodIndex): Map<StaffMember, number> {
  const shifts = periodIndex.ward.shifts.filter(
    (shift) => isHandedOut(shift) && !isTail(periodIndex.ward.shifts, shift.code),
  )
  const openTo = ({ cannotWork }: Nurse): Shift[] => shifts.filter(({ code }) => !cannotWork?.includes(code))
  const hoursOf = ({ minutes, tail }: Shift): number =>
    (minutes + (periodIndex.ward.shifts.find(({ code }) => code === tail)?.minutes ?? 0)) / 60
  const nights = new Map<StaffMember, number>()
  let hasOthers = false
  for (const member of periodIndex.members) {
    const open = openTo(member.nurse)
    const [due, length] = [contractHours(member), sum(open.map(hoursOf)) / open.length]
    if (due !== undefined && length > 0 && open.every(({ night }) => night)) nights.set(member, due / length)
    else if (member.first <= member.last && open.some(({ night }) => night)) hasOthers = true
  }
  return hasOthers ? nights : new Map<StaffMember, number>()
}

/**
 * The shares of those `among` who can bear the burden, in proportion to contract and to days on the staff. The period's
 * need is spread over the whole ward; the past is compared only among them.
 */
export function sharesOf(
  periodIndex: PeriodIndex,
  burden: Burden,
  among: readonly StaffMember[],
): Map<StaffMember, Share> {
  const measure = MEASURES[burden]
  const sizeOf = sizerFor(periodIndex.ward, burden)
  const apart = burden === 'nights' ? permanentNights(periodIndex) : undefined
  const sizeNow = (member: StaffMember): number =>
    apart?.has(member) ? 0 : sizeOf(member) * Math.max(0, member.last - member.first + 1)
  const bearers = among.filter((member) => sizeNow(member) > 0)
  const needed = Math.max(0, measure.needed(periodIndex) - sum([...(apart?.values() ?? [])]))
  const neededPerSize = needed / sum(periodIndex.members.map(sizeNow))

  const since = earlierPeriods(periodIndex).at(0)?.first ?? 0
  const pastDays = daysFrom(since, -1)
  const had = bearers.map((member) => pastTotal(member, measure.windows(periodIndex, since, -1, member)) / measure.per)
  const sizesThen = bearers.map((member) => sizeOf(member) * pastDays.filter((day) => isKnown(member, day)).length)
  const hadPerSize = sum(had) / (sum(sizesThen) || 1)
  return new Map(
    bearers.map((member, index) => [
      member,
      { share: neededPerSize * sizeNow(member), surplus: had[index] - hadPerSize * sizesThen[index] },
    ]),
  )
}
