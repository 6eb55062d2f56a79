// Hours of rest between two shifts, from their real times.
import { msg, plural } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import type { RowFinding, Weight, Window } from '../../problem/limits'
import { orUnknown, valueSet, type Value, type ValueSet } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { DAY_MINUTES, LARGEST_CHANGE } from '../../ward/clock'
import { dutyOn, restTimesOf } from '../../ward/duties'
import type { Scale } from '../fields'
import type { PeriodIndex } from '../period-index'
import { timesText } from '../phrases'
import { repeated } from '../windows'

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

/** The minutes between shift `earlier` on `day` and shift `later`, `gap` days on. */
export function restBetween(periodIndex: PeriodIndex, earlier: Value, later: Value, gap: number, day?: number): number {
  const { ward } = periodIndex
  const [from, to] = [periodIndex.shiftOf(earlier), periodIndex.shiftOf(later)]
  const [one, next] =
    day === undefined
      ? [restTimesOf(ward, from), restTimesOf(ward, to)]
      : [dutyOn(ward, from, periodIndex.dateOf(day)), dutyOn(ward, to, periodIndex.dateOf(day + gap))]
  return one && next ? next.start - one.end + (day === undefined ? gap * DAY_MINUTES : 0) : Infinity
}

/** Windows that fit wherever a shift, idle days and another shift leave such a rest, and touch `first` to `last`. */
export function shortRestWindows(periodIndex: PeriodIndex, rest: ShortRest, first: number, last: number): Window[] {
  const key = [
    rest.after.key,
    rest.from,
    rest.below,
    rest.before?.map((set) => set.key).join('/'),
    rest.goesOn?.key,
    first,
    last,
  ].join(' ')
  return periodIndex.cached(`rests ${key}`, () => layWindows(periodIndex, rest, first, last))
}

function layWindows(periodIndex: PeriodIndex, rest: ShortRest, first: number, last: number): Window[] {
  const longestGap = Math.ceil((rest.below + LARGEST_CHANGE) / DAY_MINUTES) + 1
  const lead = rest.before?.length ?? 0
  const changeDays = periodIndex.clockChanges(first - longestGap, last + 2 * longestGap + lead)
  return daysFrom(1, longestGap).flatMap((gap) => {
    const usual = shapesOf(periodIndex, rest, gap)
    const windows: Window[] = []
    const lay = (shapes: ValueSet[][], from: number, to: number): void => {
      if (from <= to)
        windows.push(...shapes.map((sets) => ({ sets, first: from - lead, last: to - lead, step: 1, amount: 1 })))
    }
    let from = first - gap
    for (const day of daysFrom(from, last + lead)) {
      if (!changeDays.some((change) => change >= day && change <= day + gap + 1)) continue
      lay(usual, from, day - 1)
      lay(shapesOf(periodIndex, rest, gap, day), day, day)
      from = day + 1
    }
    lay(usual, from, last + lead)
    return windows
  })
}

/** The sequences with the later shift `gap` days after the earlier. Earlier shifts that bar the same share one. */
function shapesOf(periodIndex: PeriodIndex, rest: ShortRest, gap: number, day?: number): ValueSet[][] {
  const timed = periodIndex.where((shift) => restTimesOf(periodIndex.ward, shift) !== undefined)
  const idle = orUnknown(periodIndex.where((shift) => !restTimesOf(periodIndex.ward, shift)))
  const byBarred = new Map<string, { earlier: Value[]; barred: ValueSet }>()
  for (const earlier of timed.members.filter((value) => rest.after.has[value])) {
    const cells = periodIndex.shiftOf(earlier)?.tail === undefined ? 1 : 2
    const barred = valueSet(
      timed.members.filter((later) => {
        if (gap === cells && rest.goesOn?.has[later]) return false
        const onWall = restBetween(periodIndex, earlier, later, gap)
        const nearEdge = [rest.from, rest.below].some((edge) => Math.abs(onWall - edge) <= LARGEST_CHANGE)
        const minutes = nearEdge ? restBetween(periodIndex, earlier, later, gap, day) : onWall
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
  return weight === 'must'
    ? msg`at least ${plural(hours, { one: '# hour', other: '# hours' })} needed`
    : msg`at least ${plural(hours, { one: '# hour', other: '# hours' })} preferred`
}

/** "8 hours of rest between Late and Early", for the shifts on two days. */
export function restText(periodIndex: PeriodIndex, { valueOn }: RowFinding, earlier: number, later: number): Text {
  const hours = restBetween(periodIndex, valueOn(earlier), valueOn(later), later - earlier, earlier) / 60
  const [from, to] = [earlier, later].map((day) => dutyText(periodIndex, valueOn(day)))
  if (hours <= 0) return msg`No rest between ${from} and ${to}`
  return msg`${plural(hours, { one: '# hour', other: '# hours' })} of rest between ${from} and ${to}`
}

/** It says what is assumed of work without times. */
function dutyText(periodIndex: PeriodIndex, value: Value): Text {
  const [shift, name] = [periodIndex.shiftOf(value), periodIndex.textOf(value)]
  const assumed = !shift?.times && restTimesOf(periodIndex.ward, shift)
  return assumed ? msg`${name} (no times, so taken as ${{ times: timesText(assumed) }})` : name
}
