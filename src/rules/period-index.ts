// A ward and its period in the terms of `problem/`: days by number, codes by value.
import type { Text } from '../messages/message'
import { OFF, UNKNOWN, valueSet, without, type Roster, type Row, type Value, type ValueSet } from '../problem/values'
import {
  WEEK,
  addDays,
  datesOf,
  daysBetween,
  daysFrom,
  modulo,
  weekdayOf,
  type IsoDate,
  type Weekday,
} from '../ward/calendar'
import { cellAt, isOnStaff, type CodeRoster } from '../ward/cells'
import { clockChanges } from '../ward/clock'
import { ANY_DAY, DAY_OFF, isTail, takesInCell } from '../ward/days'
import { dutyOn, restTimesOf, runsIntoNextDay, wardTimesOf, type Interval } from '../ward/duties'
import { asKnownOn, firstDateIn, holdsOn, nurseOn } from '../ward/on-date'
import { REACH_DAYS, datesInReach } from '../ward/reach'
import type { Days, Nurse, Shift, Ward } from '../ward/schema'
import { dayText } from './phrases'

/** Changes of the clocks are slow to look up, so they are found for this many days at a time. */
const CLOCK_BLOCK = 28

/** A nurse within the period: the row, the days on the staff, and what is known outside them. */
export interface StaffMember {
  /** With the terms of the nurse's first day in the period. `termsOn` has those of any day. */
  readonly nurse: Nurse
  readonly index: number
  /** The days of the period on which the nurse is on the staff; `last` is below `first` when there are none. */
  readonly first: number
  readonly last: number
  readonly outside: (day: number) => Value
}

export class PeriodIndex {
  readonly dates: readonly IsoDate[]
  readonly days: number
  readonly members: readonly StaffMember[]
  /** The ward without the changes that begin after the period, so that none of them alters its score. */
  readonly known: Ward
  private readonly firstWeekday: Weekday
  private readonly values: Map<string, Value>
  private readonly cache = new Map<string, unknown>()
  private readonly otherDates = new Map<number, IsoDate>()

  constructor(readonly ward: Ward) {
    this.known = asKnownOn(ward, ward.period.end)
    this.dates = datesOf(ward.period)
    this.days = this.dates.length
    this.firstWeekday = weekdayOf(ward.period.start)
    this.values = new Map([[DAY_OFF, OFF], ...ward.shifts.map(({ code }, index) => [code, index + 1] as const)])
    this.members = ward.nurses.map((nurse, index) => this.member(nurse, index))
  }

  dateOf(day: number): IsoDate {
    const date = this.dates[day] ?? this.otherDates.get(day) ?? addDays(this.ward.period.start, day)
    if (day < 0 || day >= this.days) this.otherDates.set(day, date)
    return date
  }

  /** From day `-REACH_DAYS`. */
  datesInReach(): readonly IsoDate[] {
    return this.cached('reach', () => datesInReach(this.ward.period))
  }

  dayOf(date: IsoDate): number {
    return daysBetween(this.ward.period.start, date)
  }

  /** The first day from `from` on that is this weekday. */
  next(weekday: Weekday, from: number): number {
    return from + modulo(weekday - this.firstWeekday - from, WEEK)
  }

  valueOf(code: string): Value {
    const value = this.values.get(code)
    if (value === undefined) throw new RangeError(`The ward has no shift "${code}".`)
    return value
  }

  /** A day off has none. */
  shiftOf(value: Value): Shift | undefined {
    return this.ward.shifts[value - 1]
  }

  codeOf(value: Value): string {
    return this.shiftOf(value)?.code ?? DAY_OFF
  }

  /** "Early", "a day off". */
  textOf(value: Value): Text {
    return dayText(this.ward, [this.codeOf(value)])
  }

  set(days: Days): ValueSet {
    return this.cached(JSON.stringify(days), () => this.where((shift) => takesInCell(this.ward.shifts, days, shift)))
  }

  /** The same, but with the second cell of a night only where `days` names it: a duty counts once. */
  starting(days: Days): ValueSet {
    return this.cached(`starting ${JSON.stringify(days)}`, () => {
      const isPassedOver = (code: string): boolean => isTail(this.ward.shifts, code) && !days.includes(code)
      return valueSet(this.set(days).members.filter((value) => !isPassedOver(this.codeOf(value))))
    })
  }

  /** The values on `day` after which the next day is not free. */
  intoNextDay(day: number): ValueSet {
    return this.cached(`into next day ${this.eraOf(day)}`, () =>
      this.whereValue((value) => runsIntoNextDay(this.known, this.known.shifts[value - 1], this.dateOf(day))),
    )
  }

  /** The nurse's contract, groups and barred shifts on a day. */
  termsOn({ index }: StaffMember, day: number): Nurse {
    const nurse = this.known.nurses[index]
    return nurse.changes ? nurseOn(nurse, this.dateOf(day)) : nurse
  }

  /** The days on which a shift changes, comes into use or goes out of it, in order, up to the period's last. */
  eraStarts(): readonly number[] {
    return this.cached('era starts', () => {
      const days = this.known.shifts.flatMap(({ changes = [], from, until }) => [
        ...changes.map((change) => this.dayOf(change.from)),
        ...(from ? [this.dayOf(from)] : []),
        ...(until ? [this.dayOf(until) + 1] : []),
      ])
      return [...new Set(days)].filter((day) => day < this.days).sort((a, b) => a - b)
    })
  }

  /** The same number for days on which all shifts are the same. */
  eraOf(day: number): number {
    return this.eraStarts().findLastIndex((start) => start <= day)
  }

  isInUse(value: Value, day: number): boolean {
    return holdsOn(this.shiftOf(value) ?? {}, this.dateOf(Math.min(day, this.days - 1)))
  }

  /** See `ward/duties.ts` for these. A shift that is not in use is not on the ward. */
  wardTimes(value: Value, day: number): Interval | undefined {
    return this.isInUse(value, day)
      ? wardTimesOf(this.known, this.known.shifts[value - 1], this.dateOf(day))
      : undefined
  }

  restTimes(value: Value, day: number): Interval | undefined {
    return restTimesOf(this.known, this.known.shifts[value - 1], this.dateOf(day))
  }

  /** For a nurse, with the times really worked where that day's cell holds them. */
  dutyOn(value: Value, day: number, member?: StaffMember): Interval | undefined {
    const { code, times } = member ? cellAt(this.ward, member.nurse.id, this.dateOf(day)) : {}
    const really = code === this.codeOf(value) ? times : undefined
    return dutyOn(this.known, this.known.shifts[value - 1], this.dateOf(day), really)
  }

  /** The days from `first` to `last` on which the clocks change. */
  clockChanges(first: number, last: number): number[] {
    const blocks = daysFrom(Math.floor(first / CLOCK_BLOCK), Math.floor(last / CLOCK_BLOCK))
    const inBlock = (start: number): number[] =>
      clockChanges(this.ward.timeZone, this.dateOf(start), this.dateOf(start + CLOCK_BLOCK - 1)).map((date) =>
        this.dayOf(date),
      )
    return blocks
      .flatMap((block) => this.cached(`clocks ${block}`, () => inBlock(block * CLOCK_BLOCK)))
      .filter((day) => day >= first && day <= last)
  }

  /** Every known day that `days` does not take in. */
  setBut(days: Days): ValueSet {
    return this.cached(`not ${JSON.stringify(days)}`, () => without(this.set([ANY_DAY]), this.set(days)))
  }

  where(test: (shift?: Shift) => boolean): ValueSet {
    return this.whereValue((value) => test(this.shiftOf(value)))
  }

  whereValue(test: (value: Value) => boolean): ValueSet {
    return valueSet([...this.values.values()].filter(test))
  }

  /** What the nurse's cells of the period hold. */
  /** An absence on a day when the nurse is not on the staff is harmless, and reads as a day off. */
  rowOf({ nurse, first, last }: StaffMember, codes?: readonly string[]): Row {
    const values = this.dates.map((date, day) => {
      const value = this.valueOf(codes?.[day] ?? cellAt(this.ward, nurse.id, date).code ?? DAY_OFF)
      return (day < first || day > last) && this.shiftOf(value)?.kind === 'absence' ? OFF : value
    })
    return new Uint8Array(values)
  }

  toRoster(codes: CodeRoster): Roster {
    return this.members.map((member) => this.rowOf(member, codes[member.nurse.id]))
  }

  toCodes(roster: Roster): CodeRoster {
    const rows = roster.map((row) => Array.from(row, (value) => this.codeOf(value)))
    return Object.fromEntries(this.ward.nurses.map(({ id }, index) => [id, rows[index]]))
  }

  /** For what follows from the ward alone. A key begins with a word of its own for each type of result. */
  cached<Result>(key: string, make: () => Result): Result {
    const result = (this.cache.get(key) as Result | undefined) ?? make()
    this.cache.set(key, result)
    return result
  }

  /** The second cell of a night tells what the unknown day before it held. */
  private nightBefore(nurse: Nurse, day: number): string | undefined {
    const { shifts } = this.ward
    if (shifts.every(({ tail }) => tail === undefined) || !isOnStaff(nurse, this.dateOf(day))) return undefined
    const { code } = cellAt(this.ward, nurse.id, this.dateOf(day))
    return code ? shifts.find(({ tail }) => tail === code)?.code : undefined
  }

  private member(nurse: Nurse, index: number): StaffMember {
    const known = new Map<number, Value>()
    const outside = (day: number): Value => {
      let value = known.get(day)
      if (value === undefined) {
        const date = this.dateOf(day)
        const code = cellAt(this.ward, nurse.id, date).code ?? this.nightBefore(nurse, day + 1)
        const isInReach = day >= -REACH_DAYS && day < this.days + REACH_DAYS
        value = code === undefined || !isInReach || !isOnStaff(nurse, date) ? UNKNOWN : this.valueOf(code)
        known.set(day, value)
      }
      return value
    }
    const first = Math.max(0, nurse.joins ? this.dayOf(nurse.joins) : 0)
    const last = Math.min(this.days - 1, nurse.leaves ? this.dayOf(nurse.leaves) : Infinity)
    return { nurse: nurseOn(nurse, firstDateIn(nurse, this.ward.period)), index, first, last, outside }
  }
}

/** Whether it is a day of the period on which the nurse is on the staff. */
export function isOwnDay({ first, last }: StaffMember, day: number): boolean {
  return day >= first && day <= last
}

export function isKnown(member: StaffMember, day: number): boolean {
  return isOwnDay(member, day) || member.outside(day) !== UNKNOWN
}

/** The first and the last day of each run of consecutive days among these, in order. */
export function runsAmong(days: readonly number[]): [first: number, last: number][] {
  const sorted = [...new Set(days)].sort((a, b) => a - b)
  const [firsts, lasts] = [-1, 1].map((way) => sorted.filter((day) => !sorted.includes(day + way)))
  return firsts.map((first, at) => [first, lasts[at]])
}
