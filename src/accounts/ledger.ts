// What makes a balance, line by line.
import { plannedDates } from '../ward/balance'
import { addDays, isWithin, type IsoDate, type Period } from '../ward/calendar'
import { monthFrom } from '../ward/periods'
import type { Nurse, Ward } from '../ward/schema'
import { creditedOf, hoursAccountOf, type DayHours, type HoursAccount } from './hours'

export type Adjustment = NonNullable<Nurse['adjustments']>[number]

/** In minutes. */
export interface LedgerLine {
  readonly date: IsoDate
  /** A day or an adjustment. With neither, it is the opening balance. */
  readonly day?: DayHours
  readonly adjustment?: Adjustment
  /** Absent where the line does not move the balance, or sets it anew. */
  readonly change?: number
  /** After it. */
  readonly balance: number
}

/** The last line's balance is the account's. */
export function ledgerOf({ nurse, days, balanceBefore }: HoursAccount, period: Period): LedgerLine[] {
  const lines: Omit<LedgerLine, 'balance'>[] = [
    ...(nurse.balance && isWithin(period, nurse.balance.on) ? [{ date: nurse.balance.on }] : []),
    ...days.map((day) => ({
      date: day.date,
      day,
      change: day.isPlanned && day.hasContract ? day.worked + creditedOf(day) - day.due : undefined,
    })),
    ...(nurse.adjustments ?? []).flatMap((adjustment) =>
      isWithin(period, adjustment.on) ? { date: adjustment.on, adjustment, change: 60 * adjustment.hours } : [],
    ),
  ]
  let balance = balanceBefore
  return lines
    .sort((a, b) => a.date.localeCompare(b.date))
    .map((line) => {
      balance = (line.day ?? line.adjustment) ? balance + (line.change ?? 0) : 60 * (nurse.balance?.hours ?? 0)
      return { ...line, balance }
    })
}

/** The calendar months that make the balance at the start of a date, oldest first, cut short at the opening balance and the date. */
export function monthsBefore(ward: Ward, nurse: Nurse, date: IsoDate): { period: Period; account: HoursAccount }[] {
  const opening = nurse.balance && nurse.balance.on <= date ? [nurse.balance.on] : []
  const counted = { start: opening.at(0) ?? '', end: addDays(date, -1) }
  const dates = [...opening, ...plannedDates(ward, nurse), ...(nurse.adjustments ?? []).map(({ on }) => on)]
  const months = new Set(dates.filter((day) => isWithin(counted, day)).map((day) => day.slice(0, 7)))
  return [...months].sort().map((month) => {
    const { start, end } = monthFrom(`${month}-01`)
    const period = { start: start < counted.start ? counted.start : start, end: end > counted.end ? counted.end : end }
    return { period, account: hoursAccountOf(ward, nurse, period) }
  })
}
