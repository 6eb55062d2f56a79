// Which limits follow from others, where each is held from every week of a cycle.
import { SIDES, isBan, type RowLimit, type Window } from '../problem/limits'
import { extentOf } from '../rules/windows'
import { WEEK, daysFrom, modulo } from '../ward/calendar'

/** The amount of each window in each place, with days counted from the week in which the total begins. */
type Terms = ReadonlyMap<string, number>

export class WeeklyLimits {
  private readonly bans = new Set<string>()
  private readonly totals = new Map<RowLimit, Terms>()

  /** Takes it in if it says anything new, and gives it back: of a ban, the new windows. A week begins on `origin`. */
  newPartOf(limit: RowLimit, origin: number): RowLimit | undefined {
    if (isBan(limit)) {
      const windows = limit.windows.filter((window) => {
        const [before, sets] = [this.bans.size, setsOf(window)]
        for (const day of startsOf(window).slice(0, WEEK))
          this.bans.add(`${limit.rule} ${modulo(day - origin, WEEK)} ${sets}`)
        return this.bans.size > before
      })
      return windows.length > 0 ? { ...limit, windows } : undefined
    }
    this.totals.set(limit, termsOf(limit, origin))
    return this.dropIfImplied(limit) ? undefined : limit
  }

  /** Drops a total that follows from the others, as a most for 30 days does from the same for 31, and says if it did. */
  dropIfImplied(limit: RowLimit): boolean {
    const terms = this.totals.get(limit)
    if (!terms) return false
    const others = [...this.totals].filter(([other]) => other !== limit && other.rule === limit.rule)
    const isImplied = SIDES.every((side) => {
      const [bound, sign] = [limit[side], side === 'most' ? 1 : -1]
      if (!bound) return true
      return others.some(([other, its]) => {
        const isAsTight = sign * (other[side]?.amount ?? sign * Infinity) <= sign * bound.amount
        return isAsTight && (sign > 0 ? isAtMost(terms, its) : isAtMost(its, terms))
      })
    })
    return isImplied && this.totals.delete(limit)
  }
}

function termsOf(limit: RowLimit, origin: number): Terms {
  const { first } = extentOf(limit)
  const weekStart = first - modulo(first - origin, WEEK)
  const terms = new Map<string, number>()
  for (const window of limit.windows) {
    const sets = setsOf(window)
    for (const day of startsOf(window)) {
      const key = `${day - weekStart} ${sets}`
      terms.set(key, (terms.get(key) ?? 0) + window.amount)
    }
  }
  return terms
}

/** In every row. */
function isAtMost(a: Terms, b: Terms): boolean {
  for (const [key, amount] of a) if (amount > (b.get(key) ?? 0)) return false
  for (const [key, amount] of b) if (amount < (a.get(key) ?? 0)) return false
  return true
}

function startsOf({ first, last, step }: Window): number[] {
  return daysFrom(0, Math.floor((last - first) / step)).map((steps) => first + steps * step)
}

function setsOf({ sets }: Window): string {
  return sets.map(({ key }) => key).join(' ')
}
