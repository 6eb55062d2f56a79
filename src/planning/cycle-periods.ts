// The musts that a cycle meets only on the calendar: in periods of each length from each weekday, and where the clocks
// change. Each nurse of a rotation meets a period in another week of the cycle, so all hold from every week.
import type { Cycle, CyclePart } from '../problem/cycle'
import { isBan, type RowLimit } from '../problem/limits'
import { isInForce } from '../rules/rule'
import { extentOf } from '../rules/windows'
import { WEEK, addDays, daysBetween, daysFrom, lengthOf, modulo, weekdayOf, type Period } from '../ward/calendar'
import { clockChanges } from '../ward/clock'
import { lastingWard } from '../ward/lasting'
import { periodsAhead } from '../ward/periods-ahead'
import type { Rule, Ward } from '../ward/schema'
import { cycleOf, limitsOver, spanOf } from './cycle-limits'
import { WeeklyLimits } from './cycle-implied'

/** One rule's limits in the open period, or in all later ones. A part's origin is the first day of any week. */
export interface PeriodMusts {
  readonly isOpenPeriod: boolean
  readonly parts: readonly CyclePart[]
}

/** In days. After 28 years the calendar repeats. */
const CALENDAR = 28 * 366
/** A duty or a rest near a period's edge can meet a change of the clocks this many days outside it. */
const NEAR = 2

/** Leaves out all that a cycle's sliding limits already say, and all that follows from the rest. */
export function* periodMusts(open: Ward, nurse: string): Generator<void, PeriodMusts[]> {
  const ward = lastingWard(open)
  const rules = ward.rules.filter((rule) => isInForce(rule) && rule.weight === 'must')
  if (rules.length === 0) return []
  const [sliding] = cycleOf({ ...ward, rules }, nurse, 1).parts
  const seen = new WeeklyLimits()
  for (const limit of sliding.limits) seen.newPartOf(limit, sliding.origin)
  const slides = ({ id }: Rule): boolean => sliding.limits.some((limit) => limit.rule === id && !isBan(limit))

  const found = new Map<string, { isOpenPeriod: boolean; parts: CyclePart[] }>()
  function add(some: Rule[], period: Period, isWanted: (limit: RowLimit) => boolean): void {
    const [days, isOpenPeriod] = [lengthOf(period), period === ward.period]
    const origin = modulo(ward.weekStart - weekdayOf(period.start), WEEK)
    for (const whole of limitsOver({ ...ward, rules: some }, nurse, period.start, days, ward.timeZone).limits) {
      const limit = isWanted(whole) && seen.newPartOf(whole, origin)
      if (!limit) continue
      const key = `${isOpenPeriod} ${limit.rule}`
      found.set(key, { isOpenPeriod, parts: [...(found.get(key)?.parts ?? []), { limits: [limit], days, origin }] })
    }
  }

  const periods = periodsAhead(ward, CALENDAR)
  const changes = clockChanges(ward.timeZone, addDays(ward.period.start, -NEAR), periods[periods.length - 1].end)
  const ofPeriod = rules.filter((rule) => !slides(rule))
  for (const period of oneOfEach(periods, (one) => shapeOf(one, changes))) {
    yield
    add(ofPeriod, period, () => true)
  }
  // A sliding total is whole only well inside its period, so each change gets a long period around it.
  for (const change of oneOfEach(changes, (date) => shapeOf({ start: date, end: date }, [date]))) {
    for (const rule of rules.filter(slides)) {
      yield
      const reach = spanOf(rule) + WEEK
      add([rule], { start: addDays(change, -reach), end: addDays(change, reach) }, (limit) => {
        const { first, last } = extentOf(limit)
        return first <= reach + NEAR && last >= reach - NEAR
      })
    }
  }
  // The later periods may be given up while the open one is held, so that keeps even what they imply.
  return [...found.values()].map(({ isOpenPeriod, parts }) => ({
    isOpenPeriod,
    parts: parts.filter(({ limits }) => isOpenPeriod || !seen.dropIfImplied(limits[0])),
  }))
}

/** A cycle like this one that has only these limits, laid from each of its weeks. */
export function fromEveryWeek(cycle: Cycle, musts: readonly PeriodMusts[]): Cycle {
  const weeks = daysFrom(0, cycle.days / WEEK - 1)
  const parts = musts.flatMap((must) => must.parts)
  return {
    ...cycle,
    parts: parts.flatMap((part) => weeks.map((week) => ({ ...part, origin: part.origin + week * WEEK }))),
  }
}

/** The same for periods that a rule cannot tell apart. The half of the year tells which way the clocks change. */
function shapeOf(period: Period, changes: readonly string[]): string {
  const [from, to] = [addDays(period.start, -NEAR), addDays(period.end, NEAR)]
  const near = changes.filter((date) => date >= from && date <= to)
  const days = near.map((date) => `${daysBetween(period.start, date)} ${date.slice(5) < '07'}`)
  return [lengthOf(period), weekdayOf(period.start), ...days].join()
}

/** The first with each key. */
function oneOfEach<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const firsts = new Map<string, Item>()
  for (const item of items) {
    const key = keyOf(item)
    if (!firsts.has(key)) firsts.set(key, item)
  }
  return [...firsts.values()]
}
