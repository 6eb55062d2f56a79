// How a night, a weekend, a holiday or a day's hours is divided among those who are there for it.
import { largest, mean, sum } from '../../ward/arithmetic'
import { WEEK, daysFrom } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { minutesOn } from '../../ward/credit'
import { NIGHT } from '../../ward/days'
import { usualMinutes } from '../../ward/duties'
import type { PeriodIndex, StaffMember } from '../period-index'
import { isThere, type CellReader } from './attendance'
import { occasionsOf, type Burden, type Occasion } from './burdens'
import { shiftsOpenTo } from './cover-need'
import type { EarlierPeriod as Span } from './past'

/** Sums of fractions are not exact, and a share of 2.0000001 is one of 2. */
export const DUST = 1e-6

/** In proportion to the sizes, but no part above `cap`: what is over goes to the others, or to nobody. */
export function divide(amount: number, sizes: readonly number[], cap: number): number[] {
  const parts = sizes.map(() => 0)
  let [left, sizeLeft] = [amount, sum(sizes)]
  for (const one of [...sizes.keys()].filter((one) => sizes[one] > 0).sort((a, b) => sizes[b] - sizes[a])) {
    parts[one] = Math.min(cap, (left * sizes[one]) / sizeLeft)
    left -= parts[one]
    sizeLeft -= sizes[one]
  }
  return parts
}

/** The most that one nurse can do of it. */
export function capOf({ counted }: Occasion): number {
  return largest(counted.flatMap(({ worth }) => worth))
}

export function workedOf({ counted }: Occasion, valueOn: (day: number) => number): number {
  return counted.reduce((most, { day, worth }) => Math.max(most, worth[valueOn(day)] ?? 0), 0)
}

/** By nurse, 1 for one who is there for it and otherwise 0. */
export function attendanceAt(periodIndex: PeriodIndex, { days }: Occasion, read: CellReader): number[] {
  return periodIndex.members.map((member) => Number(days.every((day) => isThere(periodIndex, read(member, day)))))
}

/**
 * Those on nights only, with the nights a day that fill their contracts. A share would leave them far short of their
 * hours, so they have none, and the others share what is left. Where nobody else works nights, they share among themselves.
 */
export function permanentNights(periodIndex: PeriodIndex): ReadonlyMap<StaffMember, number> {
  return periodIndex.cached('permanent nights', () => {
    const isNight = (value: number): boolean => Boolean(periodIndex.starting([NIGHT]).has[value])
    const nights = new Map<StaffMember, number>()
    let hasOthers = false
    for (const member of periodIndex.members) {
      const { hoursPerWeek } = member.nurse
      const open = shiftsOpenTo(periodIndex, member)
      const minutes = mean(open.map((value) => usualMinutes(periodIndex.ward, periodIndex.shiftOf(value))))
      if (hoursPerWeek !== undefined && minutes > 0 && open.every(isNight))
        nights.set(member, Math.min(1, (60 * hoursPerWeek) / WEEK / minutes))
      else if (member.first <= member.last && open.some(isNight)) hasOthers = true
    }
    return hasOthers ? nights : new Map<StaffMember, number>()
  })
}

/** The paid minutes of an absence, and 0 for any other day. */
export function creditOn(periodIndex: PeriodIndex, member: StaffMember, day: number, read: CellReader): number {
  const { known } = periodIndex
  if (periodIndex.shiftOf(read(member, day))?.kind !== 'absence') return 0
  return minutesOn(known, known.nurses[member.index], periodIndex.dateOf(day), (date) => {
    const on = periodIndex.dayOf(date)
    const value = on < 0 ? member.outside(on) : read(member, on)
    return { ...cellAt(known, member.nurse.id, date), code: periodIndex.codeOf(value) }
  })
}

/** By nurse, what the parts of a period are in proportion to. */
export function sizesIn(periodIndex: PeriodIndex, burden: Burden, { first, last }: Span, read: CellReader): number[] {
  const contracts = periodIndex.ward.nurses.flatMap(({ hoursPerWeek }) => hoursPerWeek ?? [])
  const fullTime = Math.max(1, largest(contracts))
  return periodIndex.members.map((member) => {
    const { hoursPerWeek = fullTime, cannotWork = [] } = member.nurse
    if (burden === 'nights') {
      const isSpared = periodIndex.starting([NIGHT]).members.every((value) => periodIndex.set(cannotWork).has[value])
      return isSpared || permanentNights(periodIndex).has(member) ? 0 : hoursPerWeek
    }
    if (burden !== 'hours' || contracts.length === 0) return hoursPerWeek
    // Five days of leave can be worth a whole week, and then its two days off must bring no hours.
    let [paidDays, daysThere, credit] = [0, 0, 0]
    for (const day of daysFrom(first, last)) {
      const value = read(member, day)
      daysThere += Number(isThere(periodIndex, value))
      paidDays += Number(isThere(periodIndex, value) || Boolean(periodIndex.shiftOf(value)?.minutes))
      credit += creditOn(periodIndex, member, day, read)
    }
    const minutesLeft = (60 * hoursPerWeek * paidDays) / WEEK - credit
    return daysThere > 0 && minutesLeft > DUST ? minutesLeft / daysThere : 0
  })
}

export interface Account {
  /** In the units of the burden's windows. Hours are those of shifts alone. */
  worked: number
  /** The nurse's parts of what all of them worked. */
  due: number
}

/** By nurse, what those `among` worked in these periods, beside an even division of it. */
export function accountsOf(
  periodIndex: PeriodIndex,
  burden: Burden,
  among: readonly StaffMember[],
  spans: readonly Span[],
  read: CellReader,
): Map<StaffMember, Account> {
  const accounts = among.map((): Account => ({ worked: 0, due: 0 }))
  for (const span of spans) {
    const sizes = sizesIn(periodIndex, burden, span, read)
    for (const occasion of occasionsOf(periodIndex, burden, span.first, span.last)) {
      const there = attendanceAt(periodIndex, occasion, read)
      const worked = among.map((member) => workedOf(occasion, (day) => read(member, day)))
      const sizesThere = among.map(({ index }) => sizes[index] * there[index])
      for (const [one, part] of divide(sum(worked), sizesThere, capOf(occasion)).entries()) {
        accounts[one].worked += worked[one]
        accounts[one].due += part
      }
    }
  }
  return new Map(among.map((member, one) => [member, accounts[one]]))
}
