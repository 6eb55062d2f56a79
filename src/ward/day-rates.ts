// What each date asks and pays, worked out once for all nurses: a balance reads every day of ten years.
import { datesOf, type IsoDate } from './calendar'
import { daysSharingWeek, minutesOn } from './credit'
import { findShift } from './days'
import type { Nurse, Ward } from './schema'

interface Rates {
  /** The weekly hours divided by this are due on the date. */
  readonly divisor: number
  /** By code, for a cell that is worth the same whoever holds it. */
  readonly minutes: Map<string, number>
}

export interface DayRates {
  readonly on: (date: IsoDate) => Rates
  /** As `minutesOn` in `credit.ts`. */
  readonly minutesOn: (nurse: Nurse, date: IsoDate, rates?: Rates) => number
}

/** Those of the ward that was last asked about. They hold while all that they were made from reads the same. */
let lastRates = { key: '', byDate: new Map<IsoDate, Rates>() }
let lastPlanned: { key: string; dates: ReadonlySet<IsoDate>; inOrder: readonly IsoDate[] } | undefined

export function dayRatesOf(ward: Ward): DayRates {
  const key = JSON.stringify([
    ward.shifts,
    ward.timeZone,
    ward.benchmark,
    ward.hoursDue,
    ward.hoursDue && ward.holidays,
  ])
  if (key !== lastRates.key) lastRates = { key, byDate: new Map() }
  const { byDate } = lastRates
  const on = (date: IsoDate): Rates => {
    let rates = byDate.get(date)
    if (!rates) byDate.set(date, (rates = { divisor: daysSharingWeek(ward, date), minutes: new Map() }))
    return rates
  }
  return {
    on,
    minutesOn(nurse, date, rates = on(date)) {
      const cell = ward.cells[nurse.id]?.[date]
      if (!cell?.code) return 0
      const known = cell.times ? undefined : rates.minutes.get(cell.code)
      if (known !== undefined) return known
      const minutes = minutesOn(ward, nurse, date)
      if (!cell.times && findShift(ward.shifts, cell.code)?.kind === 'shift') rates.minutes.set(cell.code, minutes)
      return minutes
    },
  }
}

/** The dates of the open period and of the planned ones. */
export function datesOfPeriods({ period, plannedPeriods = [] }: Ward): NonNullable<typeof lastPlanned> {
  const key = JSON.stringify([period, plannedPeriods])
  if (key !== lastPlanned?.key) {
    const dates = new Set([...plannedPeriods, period].flatMap(datesOf))
    lastPlanned = { key, dates, inOrder: [...dates].sort() }
  }
  return lastPlanned
}
