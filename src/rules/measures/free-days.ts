// Sundays and public holidays count as worked when a night runs into them, so a free one is a window of two days.
import type { RowFinding, Window } from '../../problem/limits'
import { orUnknown, without, type ValueSet } from '../../problem/values'
import { ANY_DAY, FREE } from '../../ward/days'
import type { PeriodIndex } from '../period-index'
import { at } from '../windows'

/** What may stand on the day before a free day. */
export function beforeFreeDay(periodIndex: PeriodIndex, day: number): ValueSet {
  return periodIndex.cached(`before free ${periodIndex.eraOf(day - 1)}`, () =>
    orUnknown(without(periodIndex.set([ANY_DAY]), periodIndex.intoNextDay(day - 1))),
  )
}

/** Fits if the day is free, or may yet be. */
export function freeOn(periodIndex: PeriodIndex, day: number, amount = 1): Window {
  return at(day - 1, [beforeFreeDay(periodIndex, day), orUnknown(periodIndex.set([FREE]))], amount)
}

/** The days whose cells make this one a day worked. None if it is free. */
export function workOn(periodIndex: PeriodIndex, day: number, valueOn: RowFinding['valueOn']): number[] {
  const { sets } = freeOn(periodIndex, day)
  return [day - 1, day].filter((one, offset) => !sets[offset].has[valueOn(one)])
}

/** The name of each public holiday, by its day. */
export function holidayNames(periodIndex: PeriodIndex): ReadonlyMap<number, string> {
  return periodIndex.cached(
    'holiday names',
    () => new Map(periodIndex.ward.holidays.map(({ date, name }) => [periodIndex.dayOf(date), name.trim()])),
  )
}
