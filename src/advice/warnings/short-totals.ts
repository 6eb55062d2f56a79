// Shifts, hours and weekends of which the period, or a week of it, needs more than the nurses can give.
import { headsOf } from '../../rules/measures/demand'
import { overtimeOn } from '../../rules/measures/dividing'
import { contractHours, leastPayOn } from '../../rules/measures/paid-hours'
import { daysOf, weekendsTouching } from '../../rules/measures/weekends'
import type { PeriodIndex } from '../../rules/period-index'
import { sum } from '../../ward/arithmetic'
import { WEEK, daysFrom } from '../../ward/calendar'
import { paidMinutes, usualMinutes } from '../../ward/duties'
import { budgetsOf, capacityOf, mostWithin, type Budget, type Capacity, type Interval } from './capacity'
import type { Binds, Domains } from './domains'
import { isNested, type Pool, type Pools } from './pools'
import { weekendCapacity } from './weekend-capacity'

export interface ShortTotal {
  readonly unit: 'shifts' | 'minutes' | 'weekends'
  readonly of: Pool
  /** The whole period when absent. */
  readonly week?: Interval
  readonly needed: number
  readonly allowed: number
  /** The ids of the rules that hold the nurses back. */
  readonly rules: readonly string[]
}

export function* shortTotals(
  periodIndex: PeriodIndex,
  pools: readonly Pool[],
  staff: readonly Domains[],
  binds: Binds,
): Generator<void, ShortTotal[]> {
  const budgets: Budget[][] = []
  for (const domains of staff) {
    budgets.push(budgetsOf(domains, binds))
    yield
  }
  const stretches = [{ first: 0, last: periodIndex.days - 1 }, ...weeksOf(periodIndex)]
  const found: ShortTotal[] = []
  for (const unit of ['shifts', 'minutes'] as const) {
    const measured = pools.filter(({ isAllWork }) => unit === 'shifts' || isAllWork)
    for (const key of new Set(measured.map(({ values }) => values.key))) {
      const alike = measured.filter(({ values }) => values.key === key)
      const gains = gainsOf(periodIndex, alike[0], unit)
      const sizes = new Set(gains.filter((gain) => gain > 0))
      // With shifts of one length, hours say nothing that shifts do not.
      if (sizes.size < (unit === 'shifts' ? 1 : 2)) continue
      if (unit === 'minutes' && changesLength(periodIndex, alike[0])) continue
      // Where there is plenty, the first few nurses show it.
      const known: Capacity[] = []
      const capacities = (nurse: number): Capacity =>
        (known[nurse] ??= capacityOf(staff[nurse], budgets[nurse], gains, binds))
      for (const of of alike) {
        const needs = needsOf(of, gains)
        const [whole, ...weeks] = stretches.map((stretch) => shortfall(of, needs, capacities, stretch))
        const worst = weeks.reduce((most, week, at) => (lackOf(week) > lackOf(weeks[most]) ? at : most), 0)
        if (whole) found.push({ unit, of, ...whole })
        else if (weeks[worst]) found.push({ unit, of, week: stretches[worst + 1], ...weeks[worst] })
        yield
      }
    }
  }
  return distinct(found)
}

/** A weekend needs at least as many nurses as its busiest day. */
export function shortWeekends(
  periodIndex: PeriodIndex,
  pools: Pools,
  staff: readonly Domains[],
  binds: Binds,
): ShortTotal[] {
  const weekends = weekendsTouching(periodIndex, 0, periodIndex.days - 1)
  if (weekends.length === 0) return []
  const capacities = staff.map((domains) => weekendCapacity(domains, weekends, binds))
  const found = pools.staffs.flatMap((some): ShortTotal[] => {
    const byOffset = weekends[0].on.map((values) => pools.of(some, values))
    const needs = weekends.map((weekend) =>
      Math.max(...daysOf(weekend).map((day, offset) => headsOf(byOffset[offset].demands[day] ?? []))),
    )
    const of = byOffset[byOffset.length - 1]
    const short = shortfall(of, needs, (nurse) => capacities[nurse], { first: 0, last: weekends.length - 1 })
    return short ? [{ unit: 'weekends', of, ...short }] : []
  })
  return distinct(found)
}

/** Whatever the rules say of them. Leave and other work that is already entered use up part of a contract. */
export function shortContracts(
  periodIndex: PeriodIndex,
  pools: readonly Pool[],
  staff: readonly Domains[],
): ShortTotal[] {
  const { ward, dates } = periodIndex
  const pay = dates.map((date) => [0, ...ward.shifts.map((shift) => paidMinutes(ward, shift, date))])
  const found = pools.flatMap((of): ShortTotal[] => {
    if (!of.isAllWork) return []
    const needed = sum(
      of.demands.flatMap((ofDay, day) =>
        ofDay.map(({ heads, values }) => heads * Math.min(...values.members.map((value) => pay[day][value]))),
      ),
    )
    const given = of.nurses.map((index) => {
      const member = periodIndex.members[index]
      const elsewhere = (value: number, day: number): number =>
        of.values.has[value] ? 0 : leastPayOn(periodIndex, member, value, day)
      const days = daysFrom(member.first, member.last)
      if (days.some((day) => periodIndex.termsOn(member, day).hoursPerWeek === undefined)) return Infinity
      const usedOn = (values: readonly number[], day: number): number =>
        values.every((value) => of.values.has[value])
          ? overtimeOn(periodIndex, member, day)
          : Math.min(...values.map((value) => elsewhere(value, day)))
      const used = sum(staff[index].days.map(usedOn))
      return Math.max(0, (contractHours(periodIndex, member) ?? 0) * 60 - used)
    })
    const allowed = Math.round(sum(given))
    return needed > allowed ? [{ unit: 'minutes', of, needed, allowed, rules: [] }] : []
  })
  return distinct(found)
}

type Shortfall = Pick<ShortTotal, 'needed' | 'allowed' | 'rules'>

/** None where no rule has a part in it, since the days that lack nurses then say it better. */
function shortfall(
  of: Pool,
  needs: number[],
  capacity: (nurse: number) => Capacity,
  stretch: Interval,
): Shortfall | undefined {
  const needed = sum(needs.slice(stretch.first, stretch.last + 1))
  const rules = new Set<string>()
  let allowed = 0
  for (const nurse of of.nurses) {
    if (allowed >= needed) return undefined
    allowed += mostWithin(capacity(nurse), stretch, rules)
  }
  return allowed < needed && rules.size > 0 ? { needed, allowed, rules: [...rules] } : undefined
}

function gainsOf(periodIndex: PeriodIndex, { values }: Pool, unit: 'shifts' | 'minutes'): number[] {
  const gain = (value: number): number =>
    unit === 'shifts' ? 1 : usualMinutes(periodIndex.ward, periodIndex.shiftOf(value))
  return daysFrom(0, periodIndex.ward.shifts.length).map((value) => (values.has[value] ? gain(value) : 0))
}

/** Gains go by value alone, so they would then be no true hours. */
function changesLength(periodIndex: PeriodIndex, { values }: Pool): boolean {
  const { known, dates } = periodIndex
  return values.members.some((value) => {
    const shift = known.shifts[value - 1]
    return dates.some((date) => usualMinutes(known, shift, date) !== usualMinutes(known, shift))
  })
}

function needsOf({ demands }: Pool, gains: readonly number[]): number[] {
  return demands.map((ofDay) =>
    sum(ofDay.map(({ heads, values }) => heads * Math.min(...values.members.map((value) => gains[value])))),
  )
}

/** Cut down to the period. */
function weeksOf(periodIndex: PeriodIndex): Interval[] {
  const weeks: Interval[] = []
  for (let start = periodIndex.next(periodIndex.ward.weekStart, 1 - WEEK); start < periodIndex.days; start += WEEK) {
    weeks.push({ first: Math.max(0, start), last: Math.min(periodIndex.days, start + WEEK) - 1 })
  }
  return weeks
}

/** Leaves out each that may be a shortage already reported: of the same nurses and shifts, through no other rule. */
function distinct(found: readonly ShortTotal[]): ShortTotal[] {
  const rank = ({ week, unit }: ShortTotal): number => Number(week !== undefined) * 2 + Number(unit === 'minutes')
  const kept: ShortTotal[] = []
  for (const short of found.toSorted((a, b) => rank(a) - rank(b) || lackOf(b) - lackOf(a))) {
    const isReported = kept.some(
      ({ of, rules }) => isNested(of, short.of) && short.rules.every((id) => rules.includes(id)),
    )
    if (!isReported) kept.push(short)
  }
  return kept
}

function lackOf(short?: Shortfall): number {
  return short ? short.needed - short.allowed : 0
}
