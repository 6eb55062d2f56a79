// What can be shared evenly, and the nights, weekends, holidays or days of which it consists.
import type { Window } from '../../problem/limits'
import type { ValueSet } from '../../problem/values'
import { largest } from '../../ward/arithmetic'
import { daysFrom } from '../../ward/calendar'
import { NIGHT, WORK } from '../../ward/days'
import type { PeriodIndex, StaffMember } from '../period-index'
import { at, eachDay } from '../windows'
import { minuteWindows } from './paid-hours'
import { daysOf, weekendsBetween, workedWindows } from './weekends'

export type Burden = 'nights' | 'weekends' | 'holidays' | 'hours'

interface BurdenMeasure {
  /** How many of the windows' units make one of the burden. */
  readonly per: number
  windows(periodIndex: PeriodIndex, first: number, last: number, member?: StaffMember): Window[]
}

export const MEASURES: Readonly<Record<Burden, BurdenMeasure>> = {
  nights: { per: 1, windows: (periodIndex, first, last) => [eachDay(first, last, periodIndex.starting([NIGHT]))] },
  weekends: {
    per: 1,
    windows: (periodIndex, first, last) => weekendsBetween(periodIndex, first, last).flatMap(workedWindows),
  },
  holidays: {
    per: 1,
    windows: (periodIndex, first, last) =>
      [...new Set(periodIndex.ward.holidays.map(({ date }) => periodIndex.dayOf(date)))]
        .filter((day) => day >= first && day <= last)
        .map((day) => at(day, [periodIndex.set([WORK])])),
  },
  hours: { per: 60, windows: minuteWindows },
}

export interface CountedDay {
  readonly day: number
  /** By value, in the windows' units. */
  readonly worth: readonly number[]
}

/** One night, weekend or holiday, or one day's hours. */
export interface Occasion {
  /** A nurse must be there on all of these to have a part in it. It is divided by what holds on the first. */
  readonly days: readonly number[]
  /** A nurse has worked as much of it as the highest of these is worth. */
  readonly counted: readonly CountedDay[]
  /** The most that one nurse can do of it. */
  readonly cap: number
}

/** Those of the days from `first` to `last`, which lie all in the open period or all before it. */
export function occasionsOf(periodIndex: PeriodIndex, burden: Burden, first: number, last: number): Occasion[] {
  const values = daysFrom(0, periodIndex.ward.shifts.length)
  if (burden === 'weekends') {
    const isInSight = (day: number): boolean => (first < 0 ? day < 0 : day >= 0 && day < periodIndex.days)
    const worthOf = (set: ValueSet): number[] => values.map((value) => Number(set.has[value]))
    return weekendsBetween(periodIndex, first, last).map((weekend) => ({
      days: daysOf(weekend).slice(-periodIndex.ward.weekend.length).filter(isInSight),
      counted: daysOf(weekend).flatMap((day, at) => (isInSight(day) ? { day, worth: worthOf(weekend.on[at]) } : [])),
      cap: 1,
    }))
  }
  const windows = MEASURES[burden].windows(periodIndex, first, last)
  return daysFrom(first, last).flatMap((day) => {
    const worth = values.map(() => 0)
    for (const window of windows) {
      if (window.first > day || window.last < day) continue
      for (const value of window.sets[0].members) {
        if (burden !== 'hours' || periodIndex.shiftOf(value)?.kind === 'shift') worth[value] += window.amount
      }
    }
    const cap = largest(worth.filter((_, value) => periodIndex.isInUse(value, day)))
    return worth.some(Boolean) ? { days: [day], counted: [{ day, worth }], cap } : []
  })
}
