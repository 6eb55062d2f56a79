// A nurse's rules as the limits of a cycle of some weeks. No kind of rule knows about cycles: its limits are laid over a
// long period, from the middle of which one turn is cut, and those that count over the period take the cycle as theirs.
import { msg } from '@lingui/core/macro'
import type { Cycle, CyclePart } from '../problem/cycle'
import { isBan, isMust, type Bound, type RowLimit } from '../problem/limits'
import { bindsOn, scopeOf } from '../rules/binding'
import { kindOf } from '../rules/catalogue'
import { PeriodIndex, type StaffMember } from '../rules/period-index'
import { rangeText } from '../rules/phrases'
import { isInForce } from '../rules/rule'
import { extentOf, startingWithin } from '../rules/windows'
import { largest } from '../ward/arithmetic'
import { WEEK, addDays, lengthOf, modulo, weekdayOf, type IsoDate } from '../ward/calendar'
import { lastingWard } from '../ward/lasting'
import { rulesIn } from '../ward/on-date'
import type { Rule, Ward } from '../ward/schema'
import { BUILT_IN } from './built-in-rules'
import { choicesOf, nurseLimits } from './nurse-limits'

/** A total over all but this many days of a period is a total of the period. */
const EDGES = 2 * WEEK

export function cycleOf(open: Ward, nurse: string, weeks: number): Cycle {
  const ward = lastingWard(open)
  const days = weeks * WEEK
  const start = startOfCycle(ward)
  const origin = modulo(ward.weekStart - weekdayOf(start), WEEK)
  const own = limitsOver(ward, nurse, start, days)
  const { sliding, ofPeriod } = slidingPart(ward, nurse, start, days)

  const isSliding = new Set(sliding.limits.filter((limit) => !isBan(limit)).map(({ rule }) => rule))
  const usual = limitsOver(ward, nurse, start, lengthOf(ward.period)).limits
  const totals = own.limits.filter((limit) => !isBan(limit) && !isSliding.has(limit.rule) && extentOf(limit).length > 0)
  const limits = totals.flatMap((limit) => {
    const [inLong, inUsual] = [ofPeriod, usual].map((all) => all.find(({ rule }) => rule === limit.rule))
    // The others are tied to days of the period, which is how a benchmark says "in each week".
    if (!inLong) return ward.benchmark ? limit : []
    if (!inUsual) return limit
    const ratio = days / lengthOf(ward.period)
    if (hasSameBounds(inLong, inUsual)) return scaled(limit, ratio)
    // A margin around the contract is given anew in each period, so a longer cycle breaks it only beyond its share.
    const { least, most } = inUsual
    return ratio > 1 && isMust(least ?? most) ? scaled({ ...limit, least, most }, ratio) : limit
  })
  // Those of the first day lack the second cell of a night.
  const [, choices] = choicesOf(own.periodIndex, own.member)
  const parts = [
    { ...sliding, origin: sliding.origin + origin },
    { limits, days, origin },
  ]
  return { days, values: ward.shifts.length + 1, choices, parts }
}

/** No weekend is cut in two. A benchmark's rules name days of its period, so there the two begin together. */
function startOfCycle({ period, weekend, benchmark }: Ward): IsoDate {
  if (benchmark) return period.start
  return addDays(period.start, modulo(weekend.first + weekend.length - weekdayOf(period.start), WEEK))
}

/** With the totals of the long period that are of all of it. */
function slidingPart(
  ward: Ward,
  nurse: string,
  start: IsoDate,
  days: number,
): { sliding: CyclePart; ofPeriod: RowLimit[] } {
  // The turn begins after the days that a rule can name, and is followed by enough for a rule's span to be whole.
  const origin = WEEK * Math.ceil(lengthOf(ward.period) / WEEK + 1)
  const lengthFor = (span: number): number => origin + days + span + 2 * EDGES
  const [limits, ofPeriod]: RowLimit[][] = [[], []]
  const longer = new Map<string, RowLimit>()
  for (const span of new Set([0, ...ward.rules.map(spanOf)])) {
    const rules = ward.rules.filter((rule) => spanOf(rule) === span)
    for (const limit of limitsOver({ ...ward, rules }, nurse, start, lengthFor(span)).limits) {
      if (span > 0 && BUILT_IN.has(limit.rule)) continue
      if (isBan(limit)) {
        const windows = limit.windows
          .map((window) => startingWithin(window, origin, origin + days - 1))
          .filter((window) => window.first <= window.last)
        if (windows.length > 0) limits.push({ ...limit, windows })
        continue
      }
      const { first, length } = extentOf(limit)
      if (first >= origin && first < origin + days) limits.push(limit)
      if (length > lengthFor(span) - EDGES) ofPeriod.push(limit)
      if (span > days && !longer.has(limit.rule)) longer.set(limit.rule, limit)
    }
  }
  // A total of each calendar year seldom begins within the turn. Any one year of the repeating row will do for it.
  for (const { rule } of limits) longer.delete(rule)
  limits.push(...longer.values())
  return { sliding: { limits, days: lengthFor(longestSpan(ward)), origin }, ofPeriod }
}

/** In days. */
export function longestSpan(ward: Ward): number {
  return largest(rulesIn(ward).map(spanOf))
}

export function spanOf(rule: Rule): number {
  return largest(Object.entries(kindOf(rule).fields).map(([name, field]) => field.reach?.(rule.fields[name]) ?? 0))
}

/** What the nurse's rules come to in a period with no cells and no holidays. By default the clocks never change. */
export function limitsOver(
  ward: Ward,
  id: string,
  start: IsoDate,
  days: number,
  timeZone = 'UTC',
): { periodIndex: PeriodIndex; member: StaffMember; limits: RowLimit[] } {
  const periodIndex = new PeriodIndex({
    ...ward,
    period: { start, end: addDays(start, days - 1) },
    timeZone,
    rules: ward.rules.map((rule) => ({ ...rule, fields: kindOf(rule).inCycle?.(rule.fields) ?? rule.fields })),
    nurses: ward.nurses.map((nurse) => ({ ...nurse, joins: undefined, leaves: undefined })),
    holidays: [],
    cells: {},
    plannedPeriods: undefined,
    rotations: undefined,
  })
  const member = periodIndex.members.find(({ nurse }) => nurse.id === id)
  if (!member) throw new RangeError(`The ward has no nurse "${id}".`)
  return { periodIndex, member, limits: [...nurseLimits(periodIndex, member), ...ruleLimits(periodIndex, member)] }
}

/** Those of one nurse, without the work that a plan does for all the others. */
export function ruleLimits(periodIndex: PeriodIndex, member: StaffMember): RowLimit[] {
  return rulesIn(periodIndex.ward).flatMap((rule) => {
    if (!isInForce(rule) || !periodIndex.dates.some((_, day) => bindsOn(periodIndex, rule, member, day))) return []
    const scope = periodIndex.cached(`scope ${rule.id}`, () => scopeOf(periodIndex, rule))
    return scope.members
      .filter(({ index }) => index === member.index)
      .flatMap((bound) => kindOf(rule).rowLimits?.(rule.fields, { ...scope, member: bound }) ?? [])
      .map((limit) => ({ rule: rule.id, ...limit }))
  })
}

function hasSameBounds(a: RowLimit, b: RowLimit): boolean {
  return a.least?.amount === b.least?.amount && a.most?.amount === b.most?.amount
}

/** A number for the period becomes its share for the cycle, rounded inwards unless that would leave nothing between. */
function scaled(limit: RowLimit, ratio: number): RowLimit {
  if (ratio === 1) return limit
  const { least, most } = limit
  const [low, high] = [(least?.amount ?? -Infinity) * ratio, (most?.amount ?? Infinity) * ratio]
  const inwards = [Math.ceil(low - 1e-9), Math.floor(high + 1e-9)]
  const [from, to] = inwards[0] <= inwards[1] ? inwards : [Math.floor(low), Math.ceil(high)]
  const moved = (bound: Bound | undefined, amount: number): Bound | undefined => bound && { ...bound, amount }
  // A most of 0 would turn the total into a ban.
  const bounds = { least: moved(least, from), most: moved(most, to || high) }
  const explain: RowLimit['explain'] = (finding) => {
    const { amount = 0, per = 1 } = bounds[finding.side] ?? {}
    const share = rangeText({ [finding.side]: amount / per })
    const text = msg`${{ total: finding.total / per }} in these weeks, whose share of the period’s number is ${share}.`
    return { ...limit.explain(finding), text }
  }
  return { ...limit, ...bounds, explain }
}
