import type { Cell, Days, Nurse, Shift, Ward } from '../../ward/schema'
import { asOn } from './dates'
import { realTimes, worthOf } from './pay'
import { dateOf, dayOf, daysFrom, type Interval } from './time'
import { clockTimes, isOneOf, nightOf, shiftOf, timesOn, type Code } from './words'

export interface Duty extends Interval {
  day: number
  shift: Shift
}

/** What is known of one nurse's days. */
export class Row {
  readonly ward: Ward
  readonly nurse: Nurse
  /** The days of the ward's period. */
  readonly wholePeriod: number[]
  /** Those of them that are judged: the nurse's days on the staff, or a run of these on which a rule binds. */
  readonly period: number[]
  /** The known days, in order. */
  readonly days: number[]
  readonly duties: Duty[]
  readonly #cells: Map<number, Cell>
  readonly #duties = new Map<number, Duty>()
  readonly #paid = new Map<number, number>()
  readonly #joins: number
  readonly #leaves: number

  constructor(ward: Ward, nurse: Nurse, cells = cellsOf(ward, nurse), period?: number[]) {
    this.ward = ward
    this.nurse = nurse
    this.#joins = nurse.joins ? dayOf(nurse.joins) : -Infinity
    this.#leaves = nurse.leaves ? dayOf(nurse.leaves) : Infinity
    this.wholePeriod = daysFrom(dayOf(ward.period.start), dayOf(ward.period.end))
    this.period = period ?? this.wholePeriod.filter((day) => this.isOnStaff(day))
    this.#cells = new Map(cells.filter(([day]) => this.isOnStaff(day)))

    const presume = (day: number, code: string): void => {
      if (this.isOnStaff(day) && !this.isKnown(day)) this.#cells.set(day, { ...this.cell(day), code })
    }
    for (const day of this.period) presume(day, '')
    for (const [day, { code }] of this.#cells) {
      const night = nightOf(ward, code)
      if (night) presume(day - 1, night.code)
    }
    this.days = [...this.#cells.keys()].filter((day) => this.isKnown(day)).sort((a, b) => a - b)
    for (const day of this.days) {
      const shift = this.shift(day)
      if (!shift?.worked || this.isSecondCell(day)) continue
      const real = this.cell(day)?.times
      this.#duties.set(day, { day, shift, ...(real ? realTimes(ward, shift, day, real) : timesOn(ward, shift, day)) })
    }
    this.duties = [...this.#duties.values()]
  }

  /** The row with other codes on its known days. */
  changed(codeOn: (day: number) => Code): Row {
    return new Row(
      this.ward,
      this.nurse,
      this.days.map((day) => [day, { ...this.cell(day), code: codeOn(day) }]),
      this.period,
    )
  }

  /** The row with only these days as its period. The days around them stay known. */
  within(days: number[]): Row {
    return days.length === this.period.length ? this : new Row(this.ward, this.nurse, [...this.#cells], days)
  }

  withPeriodOff(): Row {
    return this.changed((day) => (this.touches(day) ? '' : this.code(day)))
  }

  /** The row as it is read in the earlier periods, where the open one is unknown. */
  beforePeriod(): Row {
    const earlier = [...this.#cells].filter(([day]) => day < this.wholePeriod[0])
    return new Row(this.ward, this.nurse, earlier, [])
  }

  /** The nurse, with the terms of a day. */
  on(day: number): Nurse {
    return asOn(this.nurse, day)
  }

  /** No group is everyone. */
  isIn(group: string | undefined, day: number): boolean {
    return group === undefined || this.on(day).groups.includes(group)
  }

  isOnStaff(day: number): boolean {
    return this.#joins <= day && day <= this.#leaves
  }

  /** Whether any day from the first to the last lies in the nurse's period. */
  touches(first: number, last = first): boolean {
    return first <= this.period[this.period.length - 1] && this.period[0] <= last
  }

  cell(day: number): Cell | undefined {
    return this.#cells.get(day)
  }

  code(day: number): Code {
    return this.cell(day)?.code
  }

  isKnown(day: number): boolean {
    return this.code(day) !== undefined
  }

  /** Whether the ward holds a code for the day, so that nothing is presumed. */
  isEntered(day: number): boolean {
    return this.isKnown(day) && this.ward.cells[this.nurse.id]?.[dateOf(day)]?.code !== undefined
  }

  shift(day: number): Shift | undefined {
    const shift = shiftOf(this.ward, this.code(day))
    return shift && asOn(shift, day)
  }

  is(day: number, days: Days): boolean {
    return isOneOf(this.ward, this.code(day), days)
  }

  isSecondCell(day: number): boolean {
    return nightOf(this.ward, this.code(day)) !== undefined
  }

  isSickOnDayOff(day: number): boolean {
    return this.cell(day)?.insteadOf === '' && this.shift(day)?.kind === 'absence'
  }

  duty(day: number): Duty | undefined {
    return this.#duties.get(day)
  }

  paid(day: number): number {
    const paid = this.#paid.get(day) ?? worthOf(this, day)
    this.#paid.set(day, paid)
    return paid
  }

  /** Whether the duty of the day before keeps this day from being free. */
  isRunInto(day: number): boolean {
    const before = this.duty(day - 1)
    if (!before) return false
    if (before.shift.tail !== undefined) return true
    const { daysOffBegin = this.ward.benchmark ? 'night-end' : 'midnight' } = this.ward
    return daysOffBegin === 'midnight' && clockTimes(this.ward, before.shift, before.day).end > 1440
  }
}

function cellsOf(ward: Ward, nurse: Nurse): [number, Cell][] {
  return Object.entries(ward.cells[nurse.id] ?? {}).map(([date, cell]) => [dayOf(date), cell])
}
