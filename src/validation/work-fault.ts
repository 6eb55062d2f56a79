// How much work it is to score a ward's period, estimated without doing any. Sizes that are each within their limit
// can multiply into more than a browser can hold.
import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { kindOf } from '../rules/catalogue'
import { LIMIT_WORK } from '../rules/kind'
import { isInForce } from '../rules/rule'
import { ruleSentence } from '../rules/rule-text'
import { datesOf, lengthOf, type IsoDate } from '../ward/calendar'
import { coverIn, rulesIn } from '../ward/on-date'
import { LIMITS, type Rule, type Ward } from '../ward/schema'
import { clipped } from '../ward/validation/quoting'

const LONGEST_LABEL = 80
/** As data. A rule between nurses can name hundreds, and then goes by the title of its kind. */
const LONGEST_SENTENCE = 1000

export function workFault(ward: Ward): Text | undefined {
  const { total, heaviest } = workOf(ward)
  if (total <= LIMITS.work) return undefined
  const [nurses, days] = [ward.nurses.length, lengthOf(ward.period)]
  return heaviest
    ? msg`The period is too large to plan, with ${nurses} nurses over ${days} days and the rule “${{ rule: shortName(ward, heaviest) }}”. That rule may fit for fewer nurses or over fewer days.`
    : msg`The period is too large to plan, with ${nurses} nurses over ${days} days and so many rules, cover lines and requests. A shorter period may fit.`
}

function shortName(ward: Ward, rule: Rule): Text {
  if (rule.label) return clipped(rule.label, LONGEST_LABEL)
  const sentence = ruleSentence(ward, rule)
  return JSON.stringify(sentence).length > LONGEST_SENTENCE ? kindOf(rule).title : sentence
}

/** In readings of a cell. `heaviest` is the rule, if there is one, that makes half of it. */
export function workOf(ward: Ward): { total: number; heaviest?: Rule } {
  const { nurses, period } = ward
  const dates = datesOf(period)
  const days = dates.length
  const sizes = new Map<string, number>()
  for (const { groups } of nurses) for (const id of new Set(groups)) sizes.set(id, (sizes.get(id) ?? 0) + 1)
  const rules = rulesIn(ward)
  const works = rules.map((rule) => {
    const { who } = rule
    const members = !who ? nurses.length : 'nurse' in who ? 1 : (sizes.get(who.group) ?? 0)
    return isInForce(rule) ? members * (LIMIT_WORK + rowWork(ward, rule, days)) : 0
  })
  const cover = coverIn(ward).length * days * (2 * LIMIT_WORK + nurses.length)
  const requests = nurses.reduce((sum, { id }) => sum + requestsIn(ward.cells[id], dates), 0)
  const total = works.reduce((sum, work) => sum + work, cover + LIMIT_WORK * requests)
  return { total, heaviest: rules[works.findIndex((work) => work > total / 2)] }
}

/** Unless its kind says otherwise, a rule is one limit that reads a few cells for each day. */
function rowWork(ward: Ward, rule: Rule, days: number): number {
  return kindOf(rule).work?.(rule.fields, days, ward) ?? 3 * days
}

function requestsIn(cells: Ward['cells'][string] | undefined, dates: readonly IsoDate[]): number {
  return cells ? dates.reduce((sum, date) => sum + (cells[date]?.requests?.length ?? 0), 0) : 0
}
