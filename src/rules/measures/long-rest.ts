// An unbroken rest between two instants, which are minutes since 1970.
import { implies, type RowFinding, type Window } from '../../problem/limits'
import { UNKNOWN, valueSet, type Value } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { DAY_MINUTES, instantOf } from '../../ward/clock'
import type { Interval } from '../../ward/duties'
import type { PeriodIndex, StaffMember } from '../period-index'
import { at } from '../windows'
import { cellsWhere } from './unusual-days'

interface Duty extends Interval {
  readonly value: Value
}

/** The duties of one nurse, or with no member those of all who worked only the planned times. */
export interface DutyTimes {
  readonly periodIndex: PeriodIndex
  readonly member?: StaffMember
}

export function dutyTimesOf(periodIndex: PeriodIndex, member: StaffMember): DutyTimes {
  const hasOwn = cellsWhere(periodIndex, member, 'times', ({ times }) => times).length > 0
  return { periodIndex, member: hasOwn ? member : undefined }
}

export function midnightOf(periodIndex: PeriodIndex, day: number): number {
  return periodIndex.cached(`midnight ${day}`, () => instantOf(periodIndex.ward.timeZone, periodIndex.dateOf(day), 0))
}

/** Each duty that could start on the day. */
export function dutiesOn({ periodIndex, member }: DutyTimes, day: number): readonly Duty[] {
  const { ward } = periodIndex
  return periodIndex.cached(`rest duties ${day} ${member?.index}`, () =>
    ward.shifts.flatMap((shift) => {
      const duty = periodIndex.dutyOn(periodIndex.valueOf(shift.code), day, member)
      return duty ? { ...duty, value: periodIndex.valueOf(shift.code) } : []
    }),
  )
}

/** The days on which a duty that reaches between the instants can start, with a margin for a change of the clocks. */
function daysAround(periodIndex: PeriodIndex, from: number, to: number): number[] {
  const dayAt = (instant: number): number => Math.floor((instant - midnightOf(periodIndex, 0)) / DAY_MINUTES)
  return daysFrom(dayAt(from) - 3, dayAt(to) + 1)
}

/** Fits unless one of these duties starts on the day. */
export function noneOf(periodIndex: PeriodIndex, day: number, duties: readonly Duty[]): Window {
  const barred = duties.map(({ value }) => value)
  const values = [...daysFrom(0, periodIndex.ward.shifts.length), UNKNOWN].filter((value) => !barred.includes(value))
  return at(day, [periodIndex.cached(`none of ${barred.join()}`, () => valueSet(values))])
}

/** Fits if no duty reaches between the instants. It has no days if none could. */
function idleBetween(times: DutyTimes, from: number, to: number): Window {
  const { periodIndex } = times
  return periodIndex.cached(`idle ${from} ${to} ${times.member?.index}`, () => {
    const inTheWay = (day: number): Duty[] => dutiesOn(times, day).filter(({ start, end }) => start < to && end > from)
    const busy = daysAround(periodIndex, from, to).filter((day) => inTheWay(day).length > 0)
    const [first = 0] = busy
    const days = daysFrom(first, busy.at(-1) ?? -1)
    return at(
      first,
      days.flatMap((day) => noneOf(periodIndex, day, inTheWay(day)).sets),
    )
  })
}

/** A row fits one of these if it has a rest of so many minutes. Such a rest begins at `from` or when some duty ends. */
export function restWindows(times: DutyTimes, from: number, to: number, minutes: number): Window[] {
  const { periodIndex } = times
  const ends = daysAround(periodIndex, from, to).flatMap((day) => dutiesOn(times, day).map(({ end }) => end))
  const windows = [...new Set([from, ...ends])]
    .filter((begin) => begin >= from && begin + minutes <= to)
    .sort((a, b) => a - b)
    .map((begin) => idleBetween(times, begin, begin + minutes))
  return windows.filter((window, place) => place === windows.length - 1 || !implies(window, windows[place + 1]))
}

/** In minutes. */
export function longestRest(times: DutyTimes, from: number, to: number, { valueOn }: RowFinding): number {
  const { periodIndex } = times
  const duties = daysAround(periodIndex, from, to).flatMap((day) =>
    dutiesOn(times, day).filter(({ value, start }) => value === valueOn(day) && start < to),
  )
  let [longest, since] = [0, from]
  for (const { start, end } of duties) [longest, since] = [Math.max(longest, start - since), Math.max(since, end)]
  return Math.max(longest, to - since)
}
