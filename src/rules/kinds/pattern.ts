import { msg, plural } from '@lingui/core/macro'
import type { Charge, Explanation, RowFinding, Window } from '../../problem/limits'
import { WEEK, daysFrom } from '../../ward/calendar'
import { FREE, NIGHT, WORK } from '../../ward/days'
import { chargeField, rangeField } from '../fields'
import type { NurseScope, RuleKind } from '../kind'
import { isOwnDay } from '../period-index'
import { amountText, countedText, rangeText, wantedText, type Range } from '../phrases'
import { stretchField, stripsField, type DayStretch, type Strip } from '../strips'
import { boundsOf, startingWithin, unwantedSequence } from '../windows'

type Pattern = {
  strips: Strip[]
  range: Range
  stretch: DayStretch
  charge: Charge
}

export const pattern: RuleKind<Pattern> = {
  kind: 'pattern',
  topic: 'other',
  title: msg`A pattern of your own`,
  sentence: ({ strips, range, stretch }) => msg`The pattern ${strips} occurs ${range} ${stretch}`,
  fields: {
    strips: stripsField,
    range: rangeField(msg`Times`, { min: 0, max: 1e9, whole: false, unit: 'time' }),
    stretch: stretchField,
    charge: chargeField,
  },
  quotesLabel: true,
  initial: () => ({
    strips: [{ days: [{ is: [FREE] }, { is: [WORK] }, { is: [FREE] }] }],
    range: { most: 0 },
    stretch: {},
    charge: 'each',
  }),

  summary(values, { who, strips, range, stretch }, ward) {
    if (values.range.most === 0) return isWhole(values.stretch) ? msg`Never ${strips}` : msg`Never ${strips} ${stretch}`
    if (isWorkload(values.strips)) return msg`A workload of ${{ range: rangeText(values.range) }} ${stretch}`
    const counted = countedDays(values.strips)
    if (counted) return msg`${who} has ${{ amount: amountText(ward, values.range, counted) }} ${{ span: stretch }}`
    return msg`${strips} occurs ${range} ${stretch}`
  },
  work: ({ strips }, days) =>
    strips.reduce((sum, { days: { length }, on }) => sum + length * (on && 'day' in on ? 10 : days + length), 0),

  rowLimits(whole, scope) {
    const values = { ...whole, range: owedOf(whole, scope) }
    const windows = values.strips.map((strip) => withinBound(windowOf(strip, values, scope), values, scope))
    const bounds = boundsOf(values.range, scope.weight, values.charge)
    return [{ windows, ...bounds, explain: (finding): Explanation => explain(finding, values, scope) }]
  },
}

/** A nurse who joins or leaves within the days named owes only a share of the least. */
function owedOf({ range, stretch }: Pattern, { periodIndex, member }: NurseScope): Range {
  const days = daysFrom((stretch.from ?? 1) - 1, Math.min(stretch.to ?? Infinity, periodIndex.days) - 1)
  const own = days.filter((day) => isOwnDay(member, day)).length
  return range.least && own < days.length ? { ...range, least: Math.floor((range.least * own) / days.length) } : range
}

function isWhole({ from, to }: DayStretch): boolean {
  return from === undefined && to === undefined
}

function isWorkload(strips: readonly Strip[]): boolean {
  return strips.some(({ amount = 1 }) => amount !== 1)
}

/** What is counted, when the strips are no more than single days. */
function countedDays(strips: readonly Strip[]): string[] | undefined {
  const counted = strips.map(({ days, on }) => (days.length === 1 && !on && 'is' in days[0] ? days[0].is : undefined))
  return counted.includes(undefined) ? undefined : counted.flatMap((days) => days ?? [])
}

/** A pattern that is never wanted is looked for across the ends of the period too; any other lies within its stretch. */
function windowOf(
  { days, on, amount = 1 }: Strip,
  { range, stretch, charge }: Pattern,
  { periodIndex }: NurseScope,
): Window {
  const sets = days.map((day) => ('is' in day ? periodIndex.set(day.is) : periodIndex.setBut(day.not)))
  const reach = range.most === 0 && charge === 'each' ? sets.length - 1 : 0
  const first = stretch.from === undefined ? -reach : stretch.from - 1
  const end = stretch.to === undefined ? periodIndex.days + reach : Math.min(stretch.to, periodIndex.days)
  const last = end - sets.length
  if (!on) return { sets, first, last, step: 1, amount }
  if ('weekday' in on) return { sets, first: periodIndex.next(on.weekday, first), last, step: WEEK, amount }
  return { sets, first: Math.max(first, on.day - 1), last: Math.min(last, on.day - 1), step: 1, amount }
}

/** Where the rule binds for only part of the nurse's period, that part has the period's edges. */
function withinBound(window: Window, { range, charge }: Pattern, { periodIndex, member }: NurseScope): Window {
  const whole = periodIndex.members[member.index]
  const [length, isNever] = [window.sets.length, range.most === 0 && charge === 'each']
  const from = member.first === whole.first ? -Infinity : member.first - (isNever ? length - 1 : 0)
  const to = member.last === whole.last ? Infinity : member.last - (isNever ? 0 : length - 1)
  return startingWithin(window, from, to)
}

function explain(finding: RowFinding, { strips, range, stretch, charge }: Pattern, scope: NurseScope): Explanation {
  const { periodIndex, weight } = scope
  if (range.most === 0 && charge === 'each') return unwantedSequence(finding, scope)
  const counted = countedDays(strips)
  const [count, wanted] = [finding.total, wantedText(range, weight)]
  const text = isWorkload(strips)
    ? msg`A workload of ${count}; ${wanted}.`
    : counted
      ? msg`${count} ${{ things: countedText(periodIndex.ward, counted, count) }}; ${wanted}.`
      : msg`The pattern occurs ${plural(count, { one: '# time', other: '# times' })}; ${wanted}.`
  const all = daysFrom((stretch.from ?? 1) - 1, Math.min(stretch.to ?? Infinity, periodIndex.days) - 1)
  const column = counted && periodIndex.set(counted).key === periodIndex.set([NIGHT]).key ? 'nights' : 'other'
  return {
    text,
    days: finding.side === 'most' ? finding.days : all,
    total: all.length > Math.max(2 * WEEK, periodIndex.days / 2) || isWhole(stretch) ? column : undefined,
  }
}
