// How a night, a weekend, a holiday or a day's hours is divided among those who are there for it.
import { sum } from '../../ward/arithmetic'
import { WEEK, daysFrom } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { minutesOn } from '../../ward/credit'
import { paidMinutes } from '../../ward/duties'
import { shiftOn } from '../../ward/on-date'
import type { PeriodIndex, StaffMember } from '../period-index'
import { isThere, type CellReader } from './attendance'
import { occasionsOf, type Burden, type Occasion } from './burdens'
import type { DaySpan as Span } from './past'
import { staffTermsOn } from './staff-terms'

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

export function workedOf({ counted }: Occasion, valueOn: (day: number) => number): number {
  return counted.reduce((most, { day, worth }) => Math.max(most, worth[valueOn(day)] ?? 0), 0)
}

/** By nurse, 1 for one who is there for it and otherwise 0. */
export function attendanceAt(periodIndex: PeriodIndex, { days }: Occasion, read: CellReader): number[] {
  return periodIndex.members.map((member) => Number(days.every((day) => isThere(periodIndex, read(member, day)))))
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

/** The paid minutes that the times really worked add to a shift's, or below 0 take off. */
export function overtimeOn(periodIndex: PeriodIndex, { nurse }: StaffMember, day: number): number {
  const [{ known }, date] = [periodIndex, periodIndex.dateOf(day)]
  const { code = '', times } = cellAt(known, nurse.id, date)
  const shift = times && known.shifts[periodIndex.valueOf(code) - 1]
  return shift?.kind === 'shift' ? paidMinutes(known, shift, date, times) - paidMinutes(known, shift, date) : 0
}

/** By nurse, what the parts of an occasion are in proportion to. It is 0 for one who is not there. */
export type Sizes = (occasion: Occasion, read: CellReader) => number[]

/** For the occasions of one period, whose absences `absences` reads. */
export function sizesIn(periodIndex: PeriodIndex, burden: Burden, span: Span, absences: CellReader): Sizes {
  const left = burden === 'hours' ? periodIndex.members.map((one) => leftToWork(periodIndex, one, span, absences)) : []
  return (occasion, read) => {
    const there = attendanceAt(periodIndex, occasion, read)
    const { nurses, hasContracts } = staffTermsOn(periodIndex, occasion.days[0])
    return nurses.map(({ hours, canWorkNights, permanentNights }, index) => {
      if (burden === 'nights' && (!canWorkNights || permanentNights !== undefined)) return 0
      return there[index] * hours * (burden === 'hours' && hasContracts ? left[index] : 1)
    })
  }
}

/**
 * What absences leave of the contract's hours, over the hours of the days there. Five days of leave can be worth a whole
 * week, and then its two days off must bring no hours.
 */
function leftToWork(periodIndex: PeriodIndex, member: StaffMember, { first, last }: Span, read: CellReader): number {
  let [left, whileThere] = [0, 0]
  for (const day of daysFrom(first, last)) {
    const { nurses, hasContracts } = staffTermsOn(periodIndex, day)
    if (!hasContracts) continue
    const [value, due] = [read(member, day), (60 * nurses[member.index].hours) / WEEK]
    if (isThere(periodIndex, value)) [left, whileThere] = [left + due, whileThere + due]
    else if (isPaid(periodIndex, value, day)) left += due - creditOn(periodIndex, member, day, read)
  }
  return whileThere > 0 && left > DUST ? left / whileThere : 0
}

function isPaid(periodIndex: PeriodIndex, value: number, day: number): boolean {
  const absence = periodIndex.shiftOf(value)
  if (!absence) return false
  const { minutes, credit = 'fixed' } = shiftOn(absence, periodIndex.dateOf(day))
  return minutes > 0 || credit !== 'fixed'
}

export interface Account {
  /** In the units of the burden's windows. Hours are those of shifts alone. */
  readonly worked: number
  /** The nurse's parts of what all of them worked. */
  readonly due: number
}

/**
 * What nurses worked in these periods, beside an even division of it within each of a day's pools. For one who is in
 * several, the last holds. On nights only, a nurse is in none for nights.
 */
export function accountsOf(
  periodIndex: PeriodIndex,
  burden: Burden,
  poolsOn: (day: number) => readonly (readonly StaffMember[])[],
  spans: readonly Span[],
  read: CellReader,
): Map<StaffMember, Account> {
  const accounts = new Map<StaffMember, Account>()
  for (const span of spans) {
    const sizesAt = sizesIn(periodIndex, burden, span, read)
    for (const occasion of occasionsOf(periodIndex, burden, span.first, span.last)) {
      const [[day], sizes] = [occasion.days, sizesAt(occasion, read)]
      const { nurses } = staffTermsOn(periodIndex, day)
      const workedBy = (member: StaffMember): number => {
        const usual = workedOf(occasion, (on) => read(member, on))
        return burden === 'hours' && isThere(periodIndex, read(member, day))
          ? usual + overtimeOn(periodIndex, member, day)
          : usual
      }
      const own = new Map<StaffMember, Account>()
      for (const all of poolsOn(day)) {
        const pool = all.filter(({ index }) => burden !== 'nights' || nurses[index].permanentNights === undefined)
        const worked = pool.map(workedBy)
        const parts = divide(
          sum(worked),
          pool.map(({ index }) => sizes[index]),
          occasion.cap,
        )
        for (const [one, member] of pool.entries()) own.set(member, { worked: worked[one], due: parts[one] })
      }
      for (const [member, { worked, due }] of own) {
        const before = accounts.get(member) ?? { worked: 0, due: 0 }
        accounts.set(member, { worked: before.worked + worked, due: before.due + due })
      }
    }
  }
  return accounts
}
