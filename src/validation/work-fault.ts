// How much work it is to score a ward's period, estimated without doing any. Sizes that are each within their limit
// can multiply into more than a browser can hold.
import { kindOf } from '../rules/catalogue'
import { LIMIT_WORK } from '../rules/kind'
import { isInForce, ruleName } from '../rules/rule'
import { datesOf, lengthOf, type Period } from '../ward/calendar'
import { LIMITS, type Rule, type Ward } from '../ward/schema'
import { clipped } from '../ward/validation/quoting'

const LONGEST_NAME = 80

export function workFault(ward: Ward): string | undefined {
  const { total, heaviest } = workOf(ward)
  if (total <= LIMITS.work) return undefined
  const size = `The period is too large to plan, with ${ward.nurses.length} nurses over ${lengthOf(ward.period)} days`
  if (!heaviest) return `${size} and so many rules, cover lines and requests. A shorter period may fit.`
  const name = clipped(ruleName(ward, heaviest), LONGEST_NAME)
  return `${size} and the rule “${name}”. That rule may fit for fewer nurses or over fewer days.`
}

/** In readings of a cell. `heaviest` is the rule, if there is one, that makes half of it. */
export function workOf(ward: Ward): { total: number; heaviest?: Rule } {
  const { nurses, period } = ward
  const days = lengthOf(period)
  const sizes = new Map<string, number>()
  for (const { groups } of nurses) for (const id of new Set(groups)) sizes.set(id, (sizes.get(id) ?? 0) + 1)
  const works = ward.rules.map((rule) => {
    const { who } = rule
    const members = !who ? nurses.length : 'nurse' in who ? 1 : (sizes.get(who.group) ?? 0)
    return isInForce(rule) ? members * (LIMIT_WORK + rowWork(ward, rule, days)) : 0
  })
  const cover = ward.cover.length * days * (2 * LIMIT_WORK + nurses.length)
  const requests = nurses.reduce((sum, { id }) => sum + requestsIn(ward.cells[id], period), 0)
  const total = works.reduce((sum, work) => sum + work, cover + LIMIT_WORK * requests)
  return { total, heaviest: ward.rules[works.findIndex((work) => work > total / 2)] }
}

/** Unless its kind says otherwise, a rule is one limit that reads a few cells for each day. */
function rowWork(ward: Ward, rule: Rule, days: number): number {
  return kindOf(rule).work?.(rule.fields, days, ward) ?? 3 * days
}

const counted = new WeakMap<object, { readonly period: Period; readonly requests: number }>()
const datesByPeriod = new WeakMap<Period, string[]>()

function requestsIn(cells: Ward['cells'][string] | undefined, period: Period): number {
  if (!cells) return 0
  const known = counted.get(cells)
  if (known?.period === period) return known.requests
  const dates = datesByPeriod.get(period) ?? datesOf(period)
  const requests = dates.reduce((sum, date) => sum + (cells[date]?.requests?.length ?? 0), 0)
  if (Object.isFrozen(period)) datesByPeriod.set(period, dates)
  if (Object.isFrozen(cells)) counted.set(cells, { period, requests })
  return requests
}
