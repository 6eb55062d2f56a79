// Hours of rest between two shifts, from their real times.
import { msg } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import type { RowFinding, Weight, Window } from '../../problem/limits'
import { orUnknown, valueSet, type Value, type ValueSet } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { DAY_MINUTES, LARGEST_CHANGE } from '../../ward/clock'
import { wallTimesOf, type Interval } from '../../ward/duties'
import type { Scale } from '../fields'
import type { NurseScope } from '../kind'
import type { PeriodIndex, StaffMember } from '../period-index'
import { hourCount, neededText, timesText } from '../phrases'
import { repeated } from '../windows'
import { cellsWhere } from './unusual-days'

export const REST_HOURS: Scale = { min: 0, max: 168, whole: false, unit: 'hour' }

export interface ShortRest {
  /** The shifts after which rest is owed. */
  readonly after: ValueSet
  /** Rests of at least `from` and less than `below` minutes are meant. */
  readonly from: number
  readonly below: number
  /** What must stand on the days before the first shift. */
  readonly before?: readonly ValueSet[]
  /** Leaves out the pairs in which the day after the first shift's last cell holds one of these, and so goes on with the run. */
  readonly goesOn?: ValueSet
}

/** The minutes between two duties that start `gap` days apart. */
type RestOf = (earlier: Value, later: Value, gap: number) => number

/** For an earlier duty on this very day. */
function realRest(periodIndex: PeriodIndex, member: StaffMember, day: number): RestOf {
  return (earlier, later, gap) =>
    between(periodIndex.dutyOn(earlier, day, member), periodIndex.dutyOn(later, day + gap, member))
}

/** For any days on which the shifts are as on this one, and the clocks do not change. */
function usualRest(periodIndex: PeriodIndex, day: number): RestOf {
  return (earlier, later, gap) =>
    between(periodIndex.restTimes(earlier, day), periodIndex.restTimes(later, day)) + gap * DAY_MINUTES
}

function between(earlier?: Interval, later?: Interval): number {
  return earlier && later ? later.start - earlier.end : Infinity
}

/** Windows that fit wherever a shift, idle days and another shift leave such a rest, and touch `first` to `last`. */
export function shortRestWindows(
  scope: NurseScope,
  rest: ShortRest,
  first = scope.member.first,
  last = scope.member.last,
): Window[] {
  const { periodIndex, member } = scope
  const timed = cellsWhere(periodIndex, member, 'times', ({ times }) => times).map(({ day }) => day)
  const before = rest.before?.map((set) => set.key).join('/')
  const key = [
    rest.after.key,
    rest.from,
    rest.below,
    before,
    rest.goesOn?.key,
    first,
    last,
    timed.length > 0 && member.index,
  ]
  return periodIndex.cached(`rests ${key.join(' ')}`, () => layWindows(scope, rest, first, last, timed))
}

function layWindows(
  { periodIndex, member }: NurseScope,
  rest: ShortRest,
  first: number,
  last: number,
  timed: readonly number[],
): Window[] {
  // Times really worked can end later, and start sooner, than any shift's.
  const longestGap = Math.ceil((rest.below + LARGEST_CHANGE) / DAY_MINUTES) + (timed.length > 0 ? 2 : 1)
  const lead = rest.before?.length ?? 0
  const changes = [
    ...periodIndex.clockChanges(first - longestGap, last + 2 * longestGap + lead),
    ...periodIndex.eraStarts(),
  ]
  return daysFrom(1, longestGap).flatMap((gap) => {
    const usual = new Map<number, ValueSet[][]>()
    const usualOn = (day: number): ValueSet[][] => {
      const shapes = usual.get(periodIndex.eraOf(day)) ?? shapesOf(periodIndex, rest, gap, usualRest(periodIndex, day))
      usual.set(periodIndex.eraOf(day), shapes)
      return shapes
    }
    const windows: Window[] = []
    const lay = (shapes: ValueSet[][], from: number, to: number): void => {
      if (from <= to)
        windows.push(...shapes.map((sets) => ({ sets, first: from - lead, last: to - lead, step: 1, amount: 1 })))
    }
    let from = first - gap
    for (const day of daysFrom(from, last + lead)) {
      const isChanged = changes.some((change) => change >= day && change <= day + gap + 1)
      if (!isChanged && !timed.includes(day) && !timed.includes(day + gap)) continue
      lay(usualOn(from), from, day - 1)
      lay(shapesOf(periodIndex, rest, gap, realRest(periodIndex, member, day)), day, day)
      from = day + 1
    }
    lay(usualOn(from), from, last + lead)
    return windows
  })
}

/** The sequences with the later shift `gap` days after the earlier. Earlier shifts that bar the same share one. */
function shapesOf(periodIndex: PeriodIndex, rest: ShortRest, gap: number, restOf: RestOf): ValueSet[][] {
  const timed = periodIndex.whereValue((value) => periodIndex.restTimes(value, 0) !== undefined)
  const idle = orUnknown(periodIndex.whereValue((value) => !timed.has[value]))
  const byBarred = new Map<string, { earlier: Value[]; barred: ValueSet }>()
  for (const earlier of timed.members.filter((value) => rest.after.has[value])) {
    const cells = periodIndex.shiftOf(earlier)?.tail === undefined ? 1 : 2
    const barred = valueSet(
      timed.members.filter((later) => {
        if (gap === cells && rest.goesOn?.has[later]) return false
        const minutes = restOf(earlier, later, gap)
        return minutes >= rest.from && minutes < rest.below
      }),
    )
    if (barred.members.length === 0) continue
    byBarred.set(barred.key, { earlier: [...(byBarred.get(barred.key)?.earlier ?? []), earlier], barred })
  }
  return [...byBarred.values()].map(({ earlier, barred }) => [
    ...(rest.before ?? []),
    valueSet(earlier),
    ...repeated(idle, gap - 1),
    barred,
  ])
}

/** Rest is counted in whole minutes, which a third of an hour does not give exactly. */
export function restMinutes(hours: number): number {
  return Math.round(hours * 60)
}

/** "at least 11 hours needed". */
export function restWanted(hours: number, weight: Weight): Text {
  return neededText(msg`at least ${{ least: hourCount(hours) }}`, weight)
}

/** "8 hours of rest between Late and Early", for the shifts on two days. */
export function restText(
  { periodIndex, member }: NurseScope,
  { valueOn }: RowFinding,
  earlier: number,
  later: number,
): Text {
  const hours = realRest(periodIndex, member, earlier)(valueOn(earlier), valueOn(later), later - earlier) / 60
  const [from, to] = [earlier, later].map((day) => dutyText(periodIndex, member, valueOn(day), day))
  if (hours <= 0) return msg`No rest between ${from} and ${to}`
  return msg`${{ hours: hourCount(hours) }} of rest between ${from} and ${to}`
}

/** It says what is assumed of work without times. */
function dutyText(periodIndex: PeriodIndex, { nurse }: StaffMember, value: Value, day: number): Text {
  const { known } = periodIndex
  const [name, date] = [periodIndex.textOf(value), periodIndex.dateOf(day)]
  const hasTimes = wallTimesOf(known, known.shifts[value - 1], date) ?? cellAt(known, nurse.id, date).times
  const assumed = !hasTimes && periodIndex.restTimes(value, day)
  return assumed ? msg`${name} (no times, so taken as ${{ times: timesText(assumed) }})` : name
}
