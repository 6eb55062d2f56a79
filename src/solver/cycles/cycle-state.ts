// A cyclic row under search. Each place where a window is tried counts the days that do not fit it, so changing a day
// costs only the windows whose verdict on that day changes.
import { placeOf, type Cycle } from '../../problem/cycle'
import { isBan, type RowLimit } from '../../problem/limits'
import { OFF, type Value, type ValueSet } from '../../problem/values'
import { BROKEN, boundsCost, sideCost } from '../cost'

/** One window in one place, however many limits try it there. */
interface Trial {
  readonly start: number
  readonly sets: readonly ValueSet[]
  /** What the bans charge for a fit. */
  cost: number
  /** For each total that it adds to, the amount. */
  readonly adds: Map<number, number>
}

export class CycleState {
  readonly row: Uint8Array
  /** The true cost of the bans that the row fits. */
  banCost = 0
  /** The same with no breach charged more than `dearest`, which lets a search pass through. */
  private banCharge = 0
  private readonly totals: RowLimit[] = []
  private readonly sums: Float64Array
  /** For each total: the amount of one usual day, what it was last charged, and whether its sum has changed since. */
  private readonly strides: Float64Array
  private readonly charges: Float64Array
  private readonly isStale: Uint8Array
  private readonly stale: number[]
  private totalCharge = 0

  private readonly misses: Int16Array
  private readonly costs: Float64Array
  /** Trial `i` adds `amount[j]` to `total[j]`, for `j` from `addsFrom[i]` on. */
  private readonly addsFrom: Int32Array
  private readonly total: Int32Array
  private readonly amount: Float64Array
  /** For each day, the trials that look at it, by the set that they want there. */
  private readonly watchers: { readonly has: Uint8Array; readonly scorer: Int32Array }[][]

  /** The row begins as days off. */
  constructor(
    cycle: Cycle,
    private readonly dearest: number,
  ) {
    const scorer = trialsOf(cycle, this.totals)
    this.row = new Uint8Array(cycle.days)
    this.costs = Float64Array.from(scorer, ({ cost }) => cost)
    this.addsFrom = new Int32Array(scorer.length + 1)
    for (const [at, { adds }] of scorer.entries()) this.addsFrom[at + 1] = this.addsFrom[at] + adds.size
    this.total = Int32Array.from(scorer.flatMap(({ adds }) => [...adds.keys()]))
    this.amount = Float64Array.from(scorer.flatMap(({ adds }) => [...adds.values()]))
    this.watchers = watchersOf(scorer, cycle.days)
    this.sums = new Float64Array(this.totals.length)
    this.charges = new Float64Array(this.totals.length)
    this.strides = Float64Array.from(this.totals, ({ windows }) =>
      Math.max(1e-9, ...windows.map(({ amount }) => amount)),
    )
    this.isStale = new Uint8Array(this.totals.length).fill(1)
    this.stale = [...this.totals.keys()]
    this.misses = Int16Array.from(scorer, ({ sets }) => sets.filter(({ has }) => !has[OFF]).length)
    for (const [trial, misses] of this.misses.entries()) if (misses === 0) this.count(trial, 1)
  }

  /** A day may be `UNKNOWN`. */
  set(day: number, value: Value): void {
    const { misses, row } = this
    const old = row[day]
    if (old === value) return
    row[day] = value
    for (const { has, scorer } of this.watchers[day]) {
      if (has[old] === has[value]) continue
      const more = has[value] ? -1 : 1
      for (let at = 0; at < scorer.length; at++) {
        const before = misses[scorer[at]]
        misses[scorer[at]] = before + more
        if (before === 0 || before + more === 0) this.count(scorer[at], -more)
      }
    }
  }

  /** The row's true cost. */
  cost(): number {
    return this.totals.reduce((sum, limit, at) => sum + boundsCost(limit, this.sums[at]), this.banCost)
  }

  /** What no filling of the unknown days can undo, as far as the bans and the mosts tell. */
  costSoFar(): number {
    return this.totals.reduce((sum, { most }, at) => sum + sideCost(most, 'most', this.sums[at]), this.banCost)
  }

  /** Whether the row uses up some of what a must allows of a sequence that may fall on any day. */
  drawsOnAllowance(): boolean {
    return this.totals.some(
      ({ most, windows }, at) =>
        most?.weight === 'must' &&
        this.sums[at] > 0 &&
        windows.every(({ sets }) => sets.length > 1) &&
        windows.some(({ first, last, step }) => step === 1 && last > first),
    )
  }

  /** What a search is to lower. */
  charge(): number {
    for (let total = this.stale.pop(); total !== undefined; total = this.stale.pop()) {
      const charge = this.chargeOf(total)
      this.totalCharge += charge - this.charges[total]
      this.charges[total] = charge
      this.isStale[total] = 0
    }
    return this.banCharge + this.totalCharge
  }

  private chargeOf(total: number): number {
    const limit = this.totals[total]
    const sum = this.sums[total]
    const beyond = Math.max(limit.least ? limit.least.amount - sum : 0, limit.most ? sum - limit.most.amount : 0)
    if (beyond <= 1e-9) return 0
    return Math.min(boundsCost(limit, sum), this.dearest * 0.5 * (1 + beyond / this.strides[total]))
  }

  private count(trial: number, times: number): void {
    const cost = this.costs[trial]
    this.banCost += times * cost
    this.banCharge += times * Math.min(cost, cost < BROKEN ? this.dearest : 1.5 * this.dearest)
    for (let at = this.addsFrom[trial]; at < this.addsFrom[trial + 1]; at++) {
      const total = this.total[at]
      this.sums[total] += times * this.amount[at]
      if (this.isStale[total] === 0) this.stale.push(total)
      this.isStale[total] = 1
    }
  }
}

/** Puts the limits that are no bans in `totals`. */
function trialsOf({ parts, days }: Cycle, totals: RowLimit[]): Trial[] {
  const scorer = new Map<string, Trial>()
  for (const part of parts) {
    for (const limit of part.limits) {
      const total = isBan(limit) ? -1 : totals.push(limit) - 1
      for (const { sets, first, last, step, amount } of limit.windows) {
        const shape = sets.map(({ key }) => key).join(' ')
        for (let day = first; day <= last; day += step) {
          const start = placeOf(part, day, days)
          const trial = scorer.get(`${start} ${shape}`) ?? { start, sets, cost: 0, adds: new Map<number, number>() }
          scorer.set(`${start} ${shape}`, trial)
          if (total < 0) trial.cost += boundsCost(limit, amount)
          else trial.adds.set(total, (trial.adds.get(total) ?? 0) + amount)
        }
      }
    }
  }
  return [...scorer.values()]
}

function watchersOf(scorer: readonly Trial[], days: number): { has: Uint8Array; scorer: Int32Array }[][] {
  const byDay = Array.from({ length: days }, () => new Map<string, { has: Uint8Array; scorer: number[] }>())
  for (const [trial, { start, sets }] of scorer.entries()) {
    for (const [offset, { key, has }] of sets.entries()) {
      const bySet = byDay[(start + offset) % days]
      const watcher = bySet.get(key) ?? { has, scorer: [] }
      bySet.set(key, watcher)
      watcher.scorer.push(trial)
    }
  }
  return byDay.map((bySet) => [...bySet.values()].map(({ has, scorer }) => ({ has, scorer: Int32Array.from(scorer) })))
}
