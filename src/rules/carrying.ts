// A total that is carried over holds each period only against the limit that it was planned under.
import type { IsoDate } from '../ward/calendar'
import type { Rule, Ward } from '../ward/schema'
import { earlierPeriods } from './measures/past'
import { PeriodIndex } from './period-index'
import type { NewRule } from './rule'

/** The `carriesFrom` of a rule that is added, or put in place of `before`, while this period is open. */
export function carriesFromOf(ward: Ward, rule: NewRule, before?: Rule): IsoDate | undefined {
  if (rule.fields.span !== 'carried') return undefined
  if (before && limitOf(before) === limitOf(rule)) return before.carriesFrom
  return earlierPeriods(new PeriodIndex(ward)).length > 0 ? ward.period.start : undefined
}

/** What a miss costs is no part of it. */
function limitOf({ kind, who, fields }: NewRule): string {
  return JSON.stringify([kind, who, { ...fields, charge: undefined }], (_, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.entries(value)
          .filter(([, one]) => one !== undefined)
          .sort(([a], [b]) => a.localeCompare(b))
      : value,
  )
}
