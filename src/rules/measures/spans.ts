// The stretches of days over which a rule counts.
import { msg, plural } from '@lingui/core/macro'
import * as z from 'zod/mini'
import type { Text } from '../../messages/message'
import { WEEK, daysFrom } from '../../ward/calendar'
import { LIMITS } from '../../ward/schema'
import type { Field } from '../fields'
import { LIMIT_WORK, type NurseScope } from '../kind'
import { isKnown } from '../period-index'
import { dayCount, quantityText } from '../phrases'

/**
 * The period; the period, with a surplus or a shortfall carried over from those before; each calendar week; any run of
 * so many days; or any run of so many calendar weeks.
 */
export type Span = 'period' | 'carried' | 'week' | { days: number } | { weeks: number }

export interface Stretch {
  readonly first: number
  readonly last: number
  /** How many of its days are unknown. They get the benefit of the doubt. */
  readonly unknown: number
  /** Its first and last days before it was cut down to the known ones. */
  readonly whole: readonly [number, number]
}

export function isOfPeriod(span: Span): span is 'period' | 'carried' {
  return span === 'period' || span === 'carried'
}

function daysOf(span: Exclude<Span, 'period' | 'carried'>): number {
  return span === 'week' ? WEEK : 'days' in span ? span.days : span.weeks * WEEK
}

/** The work of a total over each stretch of the span, which reads every day so many `times`. */
export function spanWork(span: Span, days: number, times: number): number {
  if (isOfPeriod(span)) return times * (span === 'carried' ? days + LIMITS.days : days)
  const length = daysOf(span)
  const stretches = (days + length) / (span !== 'week' && 'days' in span ? 1 : WEEK)
  return stretches * (LIMIT_WORK + times * length)
}

/** For one stretch of the span: "in a week", "in 14 days". */
export function spanText(span: Span): Text {
  if (isOfPeriod(span)) return msg`in the period`
  if (span === 'week') return msg`in a week`
  const count = 'days' in span ? span.days : span.weeks
  return 'days' in span
    ? msg`in ${plural(count, { one: '# day', other: '# days' })}`
    : msg`in ${plural(count, { one: '# week', other: '# weeks' })}`
}

export const spanField: Field<Span> = {
  label: msg`Counted over`,
  input: { type: 'span' },
  schema: z.union([
    z.enum(['period', 'carried', 'week']),
    z.strictObject({ days: z.int().check(z.gte(1), z.lte(LIMITS.days)) }),
    z.strictObject({ weeks: z.int().check(z.gte(1), z.lte(53)) }),
  ]),
  reach: (span) => (isOfPeriod(span) ? 0 : daysOf(span)),
  text(span) {
    if (span === 'period') return spanText(span)
    if (span === 'carried') return msg`in the period, making up any difference in the next`
    if (span === 'week') return msg`in each week`
    return msg`in any ${{ length: 'days' in span ? dayCount(span.days) : quantityText(span.weeks, 'week') }}`
  },
}

/**
 * Every stretch of the span that touches the nurse's period, cut down to the days that are known. One whose known days all
 * lie in another is left out, so that a fault is not charged again for each place where the unknown might begin.
 */
export function stretchesOf(span: Span, { periodIndex, member }: NurseScope): Stretch[] {
  if (isOfPeriod(span))
    return [{ first: member.first, last: member.last, unknown: 0, whole: [member.first, member.last] }]
  const length = daysOf(span)
  const step = span !== 'week' && 'days' in span ? 1 : WEEK
  const earliest = member.first - length + 1
  const known = daysFrom(earliest, member.last + length - 1).filter((day) => isKnown(member, day))
  const stretches: Stretch[] = []
  let from = 0
  let to = 0
  for (
    let start = step === 1 ? earliest : periodIndex.next(periodIndex.ward.weekStart, earliest);
    start <= member.last;
    start += step
  ) {
    while (known[from] < start) from++
    while (known[to] < start + length) to++
    const whole = [start, start + length - 1] as const
    const stretch = { first: known[from], last: known[to - 1], unknown: length - (to - from), whole }
    if (stretches.at(-1)?.first === stretch.first) stretches.pop()
    if (stretches.at(-1)?.last !== stretch.last) stretches.push(stretch)
  }
  return stretches
}
