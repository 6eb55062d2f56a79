// What the rules that count over a span have in common: which stretches they count, and what each can fairly be asked.
import { msg } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import type { Window } from '../../problem/limits'
import { daysFrom } from '../../ward/calendar'
import type { NurseScope } from '../kind'
import { isKnown } from '../period-index'
import { wantedText, type Range, type Unit } from '../phrases'
import { earlierPeriods, pastTotal } from './past'
import { isOfPeriod, stretchesOf, type Span, type Stretch } from './spans'

export interface Measure {
  /** Where its amounts are not written as plain numbers. */
  readonly unit?: Unit
  readonly windowsOf: (stretch: Stretch) => Window[]
  /** The most that the stretch's unknown days could yet add, in the range's unit. */
  readonly doubtOf?: (stretch: Stretch) => number
  /** Where that depends on the known days: the windows for a least, which unknown days fit wherever that helps. */
  readonly hopefulWindowsOf?: (stretch: Stretch) => Window[] | undefined
  /** How many of the windows' units make one of the range's. */
  readonly per?: number
  /** A period that was not planned in this ward is taken to have kept the limit of its time, and carries nothing. */
  readonly isTakenAsKept?: boolean
}

export interface Count {
  readonly stretch: Stretch
  readonly windows: readonly Window[]
  readonly asked: Range
  /** As `wantedText` says it. */
  readonly wanted: Text
}

export function countsOver(span: Span, range: Range, measure: Measure, scope: NurseScope): Count[] {
  return stretchesOf(span, scope).flatMap((stretch) => {
    const owed = isOfPeriod(span) ? owedInPeriod(range, scope) : range
    const due =
      span === 'carried' ? lessCarried(owed, carriedOver(range, measure, scope), range.least === range.most) : owed
    const asked = { ...due, least: due.least && Math.max(0, due.least - (measure.doubtOf?.(stretch) ?? 0)) }
    const wanted = wantedText(isOfPeriod(span) ? asked : range, scope.weight, measure.unit)
    const carries = due.least !== owed.least || due.most !== owed.most
    const count = {
      stretch,
      windows: measure.windowsOf(stretch),
      asked,
      wanted: carries ? msg`${wanted}, with what is carried over` : wanted,
    }
    const hopeful = asked.least ? measure.hopefulWindowsOf?.(stretch) : undefined
    if (!hopeful) return count
    const least = { ...count, windows: hopeful, asked: { least: asked.least } }
    return asked.most === undefined ? least : [least, { ...count, asked: { most: asked.most } }]
  })
}

/** A nurse who joins or leaves within the period owes only a share of the least. */
function owedInPeriod({ least, most }: Range, { periodIndex, member }: NurseScope): Range {
  const onStaff = member.last - member.first + 1
  return { least: least && onStaff < periodIndex.days ? Math.floor((least * onStaff) / periodIndex.days) : least, most }
}

/** A surplus lowers the most, and a shortfall raises the least, within the range. An exact number moves whole. */
function lessCarried({ least, most }: Range, carried: number, isExact: boolean): Range {
  if (isExact) {
    const [lower, upper] = [least ?? 0, most ?? 0].map((amount) => Math.max(0, amount - carried))
    return { least: lower, most: upper }
  }
  return {
    least: least === undefined ? least : Math.min(most ?? Infinity, least - Math.min(0, carried)),
    most: most && Math.max(least ?? 0, most - Math.max(0, carried)),
  }
}

/** The nurse's surplus above the most, or below 0 the shortfall from the least, that has not been made up since. */
function carriedOver({ least = 0, most = Infinity }: Range, measure: Measure, scope: NurseScope): number {
  const { periodIndex, member, carriesFrom = '' } = scope
  return earlierPeriods(periodIndex).reduce((carried, { first, last, isPlanned, isAlike }) => {
    const start = periodIndex.dateOf(first)
    const days = daysFrom(first, last)
    const known = days.filter((day) => isKnown(member, day))
    const there = known.filter((day) => periodIndex.shiftOf(member.outside(day))?.kind !== 'absence').length
    const wasBound = scope.appliesOn?.(member, first) ?? true
    if (start < carriesFrom || !wasBound || !isAlike || (measure.isTakenAsKept && !isPlanned)) return 0
    if (there === 0) return carried
    const stretch: Stretch = { first, last, unknown: days.length - known.length, whole: [first, last] }
    const own = pastTotal(member, measure.windowsOf(stretch)) / (measure.per ?? 1)
    // A night has lifted the limit.
    if (own < 0) return 0
    const owed = there < days.length ? Math.floor((least * there) / days.length) : least
    const hopeful = measure.hopefulWindowsOf?.(stretch)
    const atBest = hopeful ? pastTotal(member, hopeful) : own + (measure.doubtOf?.(stretch) ?? 0)
    return Math.max(0, carried + own - most) - Math.max(0, owed - carried - atBest)
  }, 0)
}
