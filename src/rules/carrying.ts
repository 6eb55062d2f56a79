// A total that is carried over holds each period only against the limit that it was planned under.
import type { IsoDate } from '../ward/calendar'
import { isUnbroken } from '../ward/histories'
import { isSameData } from '../ward/same-data'
import type { Rule, Ward } from '../ward/schema'
import { earlierPeriods } from './measures/past'
import { PeriodIndex } from './period-index'
import { isInForce, type NewRule } from './rule'

/** No period begins earlier. */
const EVER = '1900-01-01'

/** The `carriesFrom` of a rule that is added, or put in place of `before`, with no date, while this period is open. */
export function carriesFromOf(ward: Ward, rule: NewRule, before?: Rule): IsoDate | undefined {
  if (!isCarried(rule)) return undefined
  if (before && keepsLimit(before, rule)) return before.carriesFrom
  return earlierPeriods(new PeriodIndex(ward)).length > 0 ? ward.period.start : undefined
}

/** A version that keeps the limit of the one before carries on from it. Any other starts afresh. */
export function withCarries(history: readonly Rule[]): Rule[] {
  const result: Rule[] = []
  for (const rule of history) {
    const before = result.at(-1)
    const carriesOn = before && isUnbroken(before, rule) && isInForce(before) && keepsLimit(before, rule)
    const own = !before || (rule.carriesFrom ?? '') > (rule.from ?? '') ? rule.carriesFrom : undefined
    const carriesFrom = carriesOn ? (before.carriesFrom ?? before.from ?? EVER) : own
    result.push({ ...rule, carriesFrom: isCarried(rule) ? carriesFrom : undefined })
  }
  return result
}

export function isCarried({ fields }: NewRule): boolean {
  return fields.span === 'carried'
}

/** What a miss costs is no part of a limit. To leave out one more nurse changes nothing for the others. */
function keepsLimit(before: NewRule, after: NewRule): boolean {
  const limitOf = ({ kind, who, fields }: NewRule): unknown => [kind, who, { ...fields, charge: undefined }]
  const staysOut = (list: 'nurses' | 'groups'): boolean =>
    before.except?.[list]?.every((id) => after.except?.[list]?.includes(id)) ?? true
  return isSameData(limitOf(before), limitOf(after)) && staysOut('nurses') && staysOut('groups')
}
