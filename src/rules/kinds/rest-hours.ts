import { msg, plural } from '@lingui/core/macro'
import * as z from 'zod/mini'
import { WORK } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { RUN_DAYS, daysField, numberField, scaleSchema, type Field } from '../fields'
import type { NurseScope, RowDraft, RuleKind } from '../kind'
import { REST_HOURS, restMinutes, restText, restWanted, shortRestWindows, type ShortRest } from '../measures/rest'
import { stretchesOf } from '../measures/spans'
import { dutiesNamed } from '../measures/two-cells'
import { dayCount, hourCount, wantedText } from '../phrases'
import { ban } from '../windows'

/** A shorter rest that is allowed once in so many days. */
export interface Exception {
  hours: number
  onceInDays: number
}

const exceptionField: Field<Exception | null> = {
  label: msg`Exception`,
  input: { type: 'exception' },
  schema: z.nullable(z.strictObject({ hours: scaleSchema(REST_HOURS), onceInDays: scaleSchema(RUN_DAYS) })),
  reach: (exception) => exception?.onceInDays ?? 0,
  text: (exception) =>
    exception
      ? msg`or ${{ hours: hourCount(exception.hours) }} once in ${{ days: dayCount(exception.onceInDays) }}`
      : msg`every time`,
}

export const restHours: RuleKind<{ after: Days; hours: number; exception: Exception | null }> = {
  kind: 'rest-hours',
  topic: 'rest',
  title: msg`Rest between shifts`,
  sentence: ({ after, who, hours, exception }) => msg`After ${after} ${who} rests at least ${hours}, ${exception}`,
  fields: {
    after: daysField(msg`After`),
    hours: numberField(msg`Hours of rest`, REST_HOURS),
    exception: exceptionField,
  },
  initial: () => ({ after: [WORK], hours: 11, exception: null }),
  fault: ({ hours, exception }) =>
    exception && exception.hours >= hours ? msg`The exception must be shorter than the usual rest.` : undefined,
  summary: ({ exception }, { after, who, hours }) =>
    exception ? undefined : msg`After ${after} ${who} rests at least ${hours}`,
  work: ({ hours, exception }, days, { shifts }) =>
    Math.ceil(hours / 24 + 1) *
    shifts.length *
    (exception ? 10 * (days + exception.onceInDays) + days * exception.onceInDays : days),

  rowLimits({ after, hours, exception }, scope) {
    const { periodIndex, weight } = scope
    const shortest = restMinutes(exception?.hours ?? hours)
    const tooShort = { after: dutiesNamed(periodIndex, after), from: -Infinity, below: shortest }
    const never = ban(shortRestWindows(scope, tooShort), weight, (finding) => {
      const found = restText(scope, finding, finding.days[0], Math.max(...finding.days))
      return { text: msg`${found}; ${{ wanted: restWanted(hours, weight) }}.` }
    })
    if (!exception) return [never]
    return [never, ...onlyOnce({ ...tooShort, from: shortest, below: restMinutes(hours) }, exception, scope)]
  },
}

/** A short rest is dated by the shift that ends it. */
function onlyOnce(rest: ShortRest, { onceInDays }: Exception, scope: NurseScope): RowDraft[] {
  const { member, weight } = scope
  const windows = shortRestWindows(scope, rest, member.first - onceInDays, member.last + onceInDays)
  const [hours, days, wanted] = [hourCount(rest.below / 60), dayCount(onceInDays), wantedText({ most: 1 }, weight)]
  return stretchesOf({ days: onceInDays }, scope).map(({ first, last }) => ({
    windows: windows.map((window) => ({
      ...window,
      first: Math.max(window.first, first - window.sets.length + 1),
      last: Math.min(window.last, last - window.sets.length + 1),
    })),
    most: { amount: 1, weight },
    explain: ({ total }) => ({
      text: msg`${plural(total, { one: '# rest', other: '# rests' })} under ${hours} in ${days}; ${wanted}.`,
    }),
  }))
}
