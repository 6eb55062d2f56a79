// The most that one nurse can give of something, such as nights or minutes. It may be too high, and is never too low.
import { gcd } from '../../problem/gcd'
import { SIDES, isBan, startsOn, type RowLimit, type Side, type Window } from '../../problem/limits'
import type { Value } from '../../problem/values'
import { valuesOn, type Binds, type Domains } from './domains'

/** Days of the period, or its weekends, by number. */
export interface Interval {
  readonly first: number
  readonly last: number
}

/** One rule lets the nurse give at most `amount` within the stretch. */
export interface UpperBound extends Interval {
  readonly amount: number
  readonly rule: string
}

export interface Capacity {
  /** The most that the nurse can give on each day by itself. */
  readonly each: readonly number[]
  readonly bounds: readonly UpperBound[]
}

/** A bound on a sum over single days, as what each value takes from the room left by the nurse's cheapest row. */
export interface Budget extends Interval {
  readonly rule: string
  readonly room: number
  /** Its days on which the nurse has a choice. */
  readonly open: readonly DayKind[]
}

/** Days with the same domains, each of which costs the same on all of them. */
interface DayKind {
  readonly values: readonly Value[]
  costs: readonly number[]
  count: number
}

const TOLERANCE = 1e-6

export function budgetsOf(domains: Domains, binds: Binds): Budget[] {
  return domains.nurse.limits
    .filter(
      (limit) => !isBan(limit) && limit.windows.length > 0 && limit.windows.every(({ sets }) => sets.length === 1),
    )
    .flatMap((limit) =>
      SIDES.flatMap((side) => {
        const bound = limit[side]
        return binds(bound) ? budgetOf(domains, limit, side, bound.amount) : []
      }),
    )
}

/** `gains` are whole numbers, by value. */
export function capacityOf(domains: Domains, budgets: Budget[], gains: readonly number[], binds: Binds): Capacity {
  const each = domains.days.map((values) => values.reduce((most, value) => Math.max(most, gains[value]), 0))
  const divisor = gains.reduce(gcd)
  const ofBudgets = budgets.map((budget) => {
    const amount = Math.floor(mostFrom(budget, domains, gains) / divisor + TOLERANCE) * divisor
    return { first: budget.first, last: budget.last, rule: budget.rule, amount }
  })
  return { each, bounds: [...ofBudgets, ...runBounds(domains, gains, each, binds)] }
}

/** Taking all that is allowed as early as possible is best, since every bound covers days in a row. */
export function mostWithin({ each, bounds }: Capacity, { first, last }: Interval, binding: Set<string>): number {
  const near = bounds.filter((upperBound) => upperBound.first <= last && upperBound.last >= first)
  const left = near.map(({ amount }) => amount)
  let total = 0
  for (let day = first; day <= last; day++) {
    let taken = each[day]
    let tightest: UpperBound | undefined
    for (let index = 0; index < near.length && taken > 0; index++) {
      if (near[index].first > day || near[index].last < day || left[index] >= taken) continue
      taken = left[index]
      tightest = near[index]
    }
    if (tightest) binding.add(tightest.rule)
    for (let index = 0; index < near.length && taken > 0; index++) {
      if (near[index].first <= day && near[index].last >= day) left[index] -= taken
    }
    total += taken
  }
  return total
}

/** A least is a most on the sum with its sign turned. None where no row could break it. */
function budgetOf(domains: Domains, { rule, windows }: RowLimit, side: Side, amount: number): Budget[] {
  const sign = side === 'most' ? 1 : -1
  const from = Math.min(...windows.map(({ first }) => first))
  const to = Math.max(...windows.map(({ last }) => last))
  const isEven = windows.every(({ first, last, step }) => first === from && last === to && step === 1)
  const kinds: DayKind[] = []
  for (let day = from; day <= to; day++) {
    const values = valuesOn(domains, day)
    const like = isEven ? kinds.find((kind) => kind.values === values) : undefined
    if (like) like.count++
    else kinds.push({ values, costs: values.map((value) => sign * sumOn(windows, day, value)), count: 1 })
  }
  let room = sign * amount
  let costliest = 0
  for (const kind of kinds) {
    const cheapest = Math.min(...kind.costs)
    kind.costs = kind.costs.map((cost) => cost - cheapest)
    room -= cheapest * kind.count
    costliest += Math.max(...kind.costs) * kind.count
  }
  const [first, last] = [Math.max(from, domains.nurse.first), Math.min(to, domains.nurse.last)]
  if (costliest <= Math.max(0, room)) return []
  const open = kinds.filter(({ values }) => values.length > 1)
  return [{ rule, first, last, open, room: Math.max(0, room) }]
}

function sumOn(windows: readonly Window[], day: number, value: Value): number {
  let sum = 0
  for (const window of windows) if (startsOn(window, day) && window.sets[0].has[value]) sum += window.amount
  return sum
}

/**
 * All that is settled or costs nothing, and the room spent on the days with the best rate first. Each gives only so
 * much, or the one night that a change of the clocks makes shorter would set the rate for the whole month.
 */
function mostFrom({ first, last, open, room }: Budget, { days }: Domains, gains: readonly number[]): number {
  let total = 0
  for (let day = first; day <= last; day++) if (days[day].length === 1) total += gains[days[day][0]]
  const offers = open.map(({ values, costs, count }) => {
    let [given, rate, most] = [0, 0, 0]
    for (let at = 0; at < values.length; at++) if (costs[at] < TOLERANCE) given = Math.max(given, gains[values[at]])
    for (let at = 0; at < values.length; at++) {
      if (costs[at] >= TOLERANCE) rate = Math.max(rate, (gains[values[at]] - given) / costs[at])
      most = Math.max(most, gains[values[at]] - given)
    }
    total += given * count
    return { rate, most: most * count }
  })
  let left = room
  for (const { rate, most } of offers.filter((offer) => offer.rate > 0).sort((a, b) => b.rate - a.rate)) {
    const spent = Math.min(left, most / rate)
    total += rate * spent
    left -= spent
  }
  return total
}

/** Where a ban fits any days in a row that all give something, one of them gives nothing. */
function runBounds({ nurse }: Domains, gains: readonly number[], each: number[], binds: Binds): UpperBound[] {
  const giving = [...gains.keys()].filter((value) => gains[value] > 0)
  const bounds: UpperBound[] = []
  for (const limit of nurse.limits) {
    if (!isBan(limit) || !binds(limit.most)) continue
    for (const { sets, first, last, step } of limit.windows) {
      if (sets.length < 2 || !sets.every(({ has }) => giving.every((value) => has[value]))) continue
      for (let start = first; start <= last; start += step) {
        const end = start + sets.length - 1
        if (start < nurse.first || end > nurse.last) continue
        let sum = 0
        let least = Infinity
        for (let day = start; day <= end; day++) {
          sum += each[day]
          least = Math.min(least, each[day])
        }
        if (least > 0) bounds.push({ first: start, last: end, amount: sum - least, rule: limit.rule })
      }
    }
  }
  return bounds
}
