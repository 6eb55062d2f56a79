// What the rules that count over a span have in common: which stretches they count, and what each can fairly be asked.
import type { Window } from '../../problem/limits'
import { daysFrom } from '../../ward/calendar'
import type { NurseScope } from '../kind'
import { isKnown } from '../period-index'
import { wantedWords, type Range } from '../words'
import { earlierPeriods, pastTotal } from './past'
import { isOfPeriod, stretchesOf, type Span, type Stretch } from './spans'

export interface Measure {
  readonly windowsOf: (stretch: Stretch) => Window[]
  /** The most that the stretch's unknown days could yet add, in the range's unit. */
  readonly doubtOf: (stretch: Stretch) => number
  /** How many of the windows' units make one of the range's. */
  readonly per?: number
}

export interface Count {
  readonly stretch: Stretch
  readonly windows: readonly Window[]
  readonly asked: Range
  /** The half of a breach that says what was wanted. */
  readonly wanted: string
}

export function countsOver(span: Span, range: Range, tally: Measure, scope: NurseScope): Count[] {
  return stretchesOf(span, scope).map((stretch) => {
    const owed = isOfPeriod(span) ? owedInPeriod(range, scope) : range
    const due = span === 'carried' ? lessCarried(owed, carriedOver(range, tally, scope)) : owed
    const asked = { ...due, least: due.least && Math.max(0, due.least - tally.doubtOf(stretch)) }
    const wanted = wantedWords(isOfPeriod(span) ? asked : range, scope.weight)
    const carries = due.least !== owed.least || due.most !== owed.most
    return {
      stretch,
      windows: tally.windowsOf(stretch),
      asked,
      wanted: carries ? `${wanted}, with what is carried over` : wanted,
    }
  })
}

/** A nurse who joins or leaves within the period owes only her share of the least. */
function owedInPeriod({ least, most }: Range, { periodIndex, member }: NurseScope): Range {
  const onStaff = member.last - member.first + 1
  return { least: least && onStaff < periodIndex.days ? Math.floor((least * onStaff) / periodIndex.days) : least, most }
}

/** A surplus lowers the most, and a shortfall raises the least. Neither pushes the other bound. */
function lessCarried({ least, most }: Range, carried: number): Range {
  return {
    least: least && Math.min(most ?? Infinity, least - Math.min(0, carried)),
    most: most && Math.max(least ?? 0, most - Math.max(0, carried)),
  }
}

/** What she has had above the most, or below 0 what she is short of the least, and has not made up since. */
function carriedOver(
  { least = 0, most = Infinity }: Range,
  tally: Measure,
  { periodIndex, member }: NurseScope,
): number {
  return earlierPeriods(periodIndex).reduce((carried, { first, last }) => {
    const unknown = daysFrom(first, last).filter((day) => !isKnown(member, day)).length
    const stretch: Stretch = { first, last, unknown, whole: [first, last] }
    const total = carried + pastTotal(member, tally.windowsOf(stretch)) / (tally.per ?? 1)
    return Math.max(0, total - most) - Math.max(0, least - total - tally.doubtOf(stretch))
  }, 0)
}
