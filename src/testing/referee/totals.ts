// "How much a nurse works" in docs/rules.md: the spans, and carrying over.
import { isFor } from './dates'
import type { Context, Range, Span } from './fields'
import { earlierPeriods } from './periods'
import type { Row } from './row'
import { daysFrom, sum, weekdayOf } from './time'

export interface Measure {
  /** What a day is known to add, and the most that it may yet add. */
  known: (row: Row, day: number) => number
  possible: (row: Row, day: number) => number
  /** What a share of the least is rounded to. */
  unit?: number
  /** Whether the most does not hold for these days. */
  lifts?: (days: number[]) => boolean
  /** Whether only periods that were planned in the ward carry anything. */
  onlyPlanned?: boolean
}

const total = (row: Row, days: number[], amount: Measure['known']): number => sum(days.map((day) => amount(row, day)))

/** The runs of days that touch the period, but for those whose known days another run has too. */
export function runsOfDays(row: Row, length: number, canStart = (_day: number) => true): number[][] {
  const runs = daysFrom(row.period[0] - length + 1, Math.max(...row.period))
    .filter(canStart)
    .map((first) => daysFrom(first, first + length - 1))
  const known = runs.map((run) => run.filter((day) => row.isKnown(day)))
  const liesIn = (a: number, b: number): boolean =>
    known[a].every((day) => runs[b][0] <= day && day < runs[b][0] + length)
  return runs.filter((_, a) => !runs.some((_, b) => a !== b && liesIn(a, b) && (b > a || !liesIn(b, a))))
}

export function outside(least: number, most: number, range: Range): number[] {
  return [Math.max(0, (range.least ?? 0) - most), Math.max(0, least - (range.most ?? Infinity))]
}

/** What is owed of a least for being there on some of the days. */
export function shareOf(least: number, there: number[], days: number[], unit = 1): number {
  return there.length === days.length ? least : unit * Math.floor((least * there.length) / days.length / unit)
}

/** Positive for a surplus, negative for a shortfall. */
function carried(row: Row, { least = 0, most = Infinity }: Range, measure: Measure, { rule, rows }: Context): number {
  let carry = 0
  for (const { days, wasPlanned, isAlike } of earlierPeriods(row.ward, rows, rule.carriesFrom ?? rule.from)) {
    const there = days.filter((day) => row.isKnown(day) && row.shift(day)?.kind !== 'absence')
    const carries = isAlike && isFor(rule, row.nurse, days[0])
    if (!carries) carry = 0
    if (!carries || there.length === 0) continue
    const owed = shareOf(least, there, days, measure.unit)
    const [short, over] = outside(carry + total(row, days, measure.known), carry + total(row, days, measure.possible), {
      least: owed,
      most,
    })
    carry = measure.lifts?.(days) || (measure.onlyPlanned && !wasPlanned) ? 0 : over - short
  }
  return carry
}

export function missesOfTotal(row: Row, range: Range, span: Span, measure: Measure, context: Context): number[] {
  const misses = (days: number[], { least, most }: Range): number[] =>
    outside(total(row, days, measure.known), total(row, days, measure.possible), {
      least,
      most: measure.lifts?.(days) ? undefined : most,
    })

  if (span === 'period' || span === 'carried') {
    const [least, most] = [shareOf(range.least ?? 0, row.period, row.wholePeriod, measure.unit), range.most ?? Infinity]
    const carry = span === 'carried' ? carried(row.beforePeriod(), range, measure, context) : 0
    const [lowest, highest] = range.least === range.most ? [0, Infinity] : [least, most]
    const moved = (end: number): number => Math.min(highest, Math.max(lowest, end - carry))
    return misses(row.period, { least: moved(least), most: moved(most) })
  }
  const startsWeek = (day: number): boolean => weekdayOf(day) === row.ward.weekStart
  const runs =
    span !== 'week' && 'days' in span
      ? runsOfDays(row, span.days)
      : runsOfDays(row, span === 'week' ? 7 : 7 * span.weeks, startsWeek)
  return runs.flatMap((days) => misses(days, range))
}
