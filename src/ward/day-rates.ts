// What each date asks and pays, worked out once for all nurses: a balance reads every day of ten years.
import { datesOf, type IsoDate } from './calendar'
import { daysSharingWeek, isEverCredited, minutesOn } from './credit'
import type { Cell, Nurse, Ward } from './schema'

const UNKNOWN = -1

/** Dates are numbered as they come, and all lists go by that number. */
export class DayRates {
  private readonly numbers = new Map<IsoDate, number>()
  /** The weekly hours divided by this are due on the date. */
  readonly divisors: number[] = []
  /** By code. A shift at its usual times, or a fixed absence that replaced nothing, pays the same whoever has it. */
  private readonly paid: ReadonlyMap<string, number[]>

  constructor({ shifts }: Ward) {
    this.paid = new Map(shifts.filter((shift) => !isEverCredited(shift)).map(({ code }) => [code, []]))
  }

  numberOf(ward: Ward, date: IsoDate): number {
    const known = this.numbers.get(date)
    if (known !== undefined) return known
    this.numbers.set(date, this.divisors.length)
    for (const minutes of this.paid.values()) minutes.push(UNKNOWN)
    return this.divisors.push(daysSharingWeek(ward, date)) - 1
  }

  /** As `minutesOn` in `credit.ts`, for the nurse's own cell of that date. */
  minutesOn(ward: Ward, nurse: Nurse, date: IsoDate, cell: Cell | undefined, day = this.numberOf(ward, date)): number {
    if (!cell?.code) return 0
    const usual = cell.times || cell.insteadOf !== undefined ? undefined : this.paid.get(cell.code)
    if (!usual) return minutesOn(ward, nurse, date)
    if (usual[day] === UNKNOWN) usual[day] = minutesOn(ward, nurse, date)
    return usual[day]
  }
}

interface PeriodDates {
  readonly dates: ReadonlySet<IsoDate>
  readonly inOrder: readonly IsoDate[]
}

/** Those of the ward that was last asked about. They hold while all that they were made from reads the same. */
let lastRates: { readonly key: string; readonly rates: DayRates } | undefined
let lastDates: (PeriodDates & { readonly key: string }) | undefined

export function dayRatesOf(ward: Ward): DayRates {
  const { shifts, timeZone, benchmark, hoursDue, holidays } = ward
  const key = [textOf(shifts), timeZone, benchmark, hoursDue, hoursDue && textOf(holidays)].join()
  if (key !== lastRates?.key) lastRates = { key, rates: new DayRates(ward) }
  return lastRates.rates
}

/** The dates of the open period and of the planned ones. */
export function datesOfPeriods({ period, plannedPeriods = [] }: Ward): PeriodDates {
  const key = textOf(period) + textOf(plannedPeriods)
  if (key !== lastDates?.key) {
    // As an object's keys they are the very strings that a row's keys are, which makes each look-up quicker.
    const all = [...plannedPeriods, period].flatMap(datesOf)
    const inOrder = Object.keys(Object.fromEntries(all.map((date) => [date, true]))).sort()
    lastDates = { key, dates: new Set(inOrder), inOrder }
  }
  return lastDates
}

const texts = new WeakMap<object, string>()

function textOf(part: object): string {
  const text = texts.get(part) ?? JSON.stringify(part)
  if (Object.isFrozen(part)) texts.set(part, text)
  return text
}
