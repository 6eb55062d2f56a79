// A nurse's weekends, for the rules and for the totals beside the row alike.
import type { RowFinding, Window } from '../../problem/limits'
import { orUnknown, type ValueSet } from '../../problem/values'
import { WEEK } from '../../ward/calendar'
import { NIGHT, WORK } from '../../ward/days'
import type { Days } from '../../ward/schema'
import type { PeriodIndex } from '../period-index'
import { at } from '../windows'

export interface Weekend {
  /** Its first day, which is the day before the weekend proper where that night counts. */
  readonly start: number
  /** For each of its days, the values that make it a worked one, and the known values that do not. */
  readonly on: readonly ValueSet[]
  readonly off: readonly ValueSet[]
}

/** The weekends whose first day proper lies from `first` to `last`. */
export function weekendsBetween(periodIndex: PeriodIndex, first: number, last: number): Weekend[] {
  const { weekend } = periodIndex.ward
  const days: Days[] = [
    ...(weekend.nightBefore ? [[NIGHT]] : []),
    ...Array.from({ length: weekend.length }, () => [WORK]),
  ]
  const on = days.map((day) => periodIndex.set(day))
  const off = days.map((day) => periodIndex.setBut(day))
  const weekends: Weekend[] = []
  for (let day = periodIndex.next(weekend.first, first); day <= last; day += WEEK) {
    weekends.push({ start: weekend.nightBefore ? day - 1 : day, on, off })
  }
  return weekends
}

/** The weekends of which any day lies from `first` to `last`. */
export function weekendsTouching(periodIndex: PeriodIndex, first: number, last: number): Weekend[] {
  const { length, nightBefore } = periodIndex.ward.weekend
  return weekendsBetween(periodIndex, first - length + 1, nightBefore ? last + 1 : last)
}

/** Windows of which exactly one fits a worked weekend: the one that ends on its first day of work. */
export function workedWindows({ start, on, off }: Weekend): Window[] {
  return on.map((set, index) => at(start, [...off.slice(0, index).map(orUnknown), set]))
}

export function daysOf({ start, on }: Weekend): number[] {
  return on.map((_, offset) => start + offset)
}

export function daysWorked(weekends: readonly Weekend[], { valueOn }: RowFinding): number[] {
  return weekends.flatMap((weekend) => daysOf(weekend).filter((day, offset) => weekend.on[offset].has[valueOn(day)]))
}
