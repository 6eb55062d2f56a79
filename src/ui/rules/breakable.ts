// Whether any roster could break a rule, told from the limits that it makes. When in doubt, it could.
import type { Bounds, Window } from '../../problem/limits'
import { membersBound } from '../../rules/binding'
import { kindOf } from '../../rules/catalogue'
import { PeriodIndex } from '../../rules/period-index'
import type { NewRule } from '../../rules/rule'
import { sum } from '../../ward/arithmetic'
import { addDays } from '../../ward/calendar'
import { LIMITS, type Ward } from '../../ward/schema'

const indexes = new WeakMap<Ward, readonly PeriodIndex[]>()

/** In the open period, or else in the year ahead: a month without a holiday says nothing of a rule on holidays. */
export function isBreakable(ward: Ward, rule: NewRule): boolean {
  const { start } = ward.period
  const periods = [ward.period, { start, end: addDays(start, LIMITS.days - 1) }]
  const known = indexes.get(ward) ?? periods.map((period) => new PeriodIndex({ ...ward, period }))
  indexes.set(ward, known)
  return known.some((periodIndex) => isBreakableIn(periodIndex, rule))
}

function isBreakableIn(periodIndex: PeriodIndex, rule: NewRule): boolean {
  const kind = kindOf(rule)
  const members = membersBound(periodIndex, { ...rule, from: undefined, until: undefined })
  const scope = { periodIndex, members, weight: 'must' } as const
  if (kind.coverLimits?.(rule.fields, scope).length) return true
  return members.some((member) =>
    kind.rowLimits?.(rule.fields, { ...scope, member }).some((limit) => canMiss(limit, limit.windows)),
  )
}

function canMiss({ least, most }: Bounds, windows: readonly Window[]): boolean {
  const amounts = windows
    .filter(({ sets, first, last }) => first <= last && sets.every(({ members }) => members.length > 0))
    .map(({ first, last, step, amount }) => amount * (Math.floor((last - first) / step) + 1))
  const [lowest, highest] = [-1, 1].map((sign) => sum(amounts.filter((amount) => amount * sign > 0)))
  return lowest < (least?.amount ?? -Infinity) || highest > (most?.amount ?? Infinity)
}
