import * as z from 'zod/mini'
import { WORK } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { RUN_DAYS, daysField, numberField, scaleSchema, type Field } from '../fields'
import type { NurseScope, RowDraft, RuleKind } from '../kind'
import { REST_HOURS, restMinutes, restWanted, restWords, shortRestWindows, type ShortRest } from '../measures/rest'
import { stretchesOf } from '../measures/spans'
import { ban } from '../windows'
import { dayWords, plural, wantedWords } from '../words'

/** A shorter rest that is allowed once in so many days. */
export interface Exception {
  hours: number
  onceInDays: number
}

const exceptionField: Field<Exception | null> = {
  label: 'Exception',
  input: { type: 'exception' },
  schema: z.nullable(z.strictObject({ hours: scaleSchema(REST_HOURS), onceInDays: scaleSchema(RUN_DAYS) })),
  reach: (exception) => exception?.onceInDays ?? 0,
  words: (exception) =>
    exception ? `or ${plural(exception.hours, 'hour')} once in ${plural(exception.onceInDays, 'day')}` : 'every time',
}

export const restHours: RuleKind<{ after: Days; hours: number; exception: Exception | null }> = {
  kind: 'rest-hours',
  topic: 'Rest',
  title: 'Rest between shifts',
  sentence: 'After {after} she rests at least {hours}, {exception}',
  fields: { after: daysField('After'), hours: numberField('Hours of rest', REST_HOURS), exception: exceptionField },
  initial: () => ({ after: [WORK], hours: 11, exception: null }),
  fault: ({ hours, exception }) =>
    exception && exception.hours >= hours ? 'The exception must be shorter than the usual rest.' : undefined,
  summary: ({ after, hours, exception }, ward) =>
    exception ? undefined : `After ${dayWords(ward, after)} she rests at least ${plural(hours, 'hour')}`,
  work: ({ hours, exception }, days, { shifts }) =>
    Math.ceil(hours / 24 + 1) *
    shifts.length *
    (exception ? 10 * (days + exception.onceInDays) + days * exception.onceInDays : days),

  rowLimits({ after, hours, exception }, scope) {
    const { periodIndex, member, weight } = scope
    const shortest = restMinutes(exception?.hours ?? hours)
    const tooShort = { after: periodIndex.set(after), from: -Infinity, below: shortest }
    const never = ban(shortRestWindows(periodIndex, tooShort, member.first, member.last), weight, (finding) => {
      const rest = restWords(periodIndex, finding, finding.days[0], Math.max(...finding.days))
      return { text: `${rest}; ${restWanted(hours, weight)}.` }
    })
    if (!exception) return [never]
    return [never, ...onlyOnce({ ...tooShort, from: shortest, below: restMinutes(hours) }, exception, scope)]
  },
}

/** A short rest is dated by the shift that ends it. */
function onlyOnce(rest: ShortRest, { onceInDays }: Exception, scope: NurseScope): RowDraft[] {
  const { periodIndex, member, weight } = scope
  const windows = shortRestWindows(periodIndex, rest, member.first - onceInDays, member.last + onceInDays)
  return stretchesOf({ days: onceInDays }, scope).map(({ first, last }) => ({
    windows: windows.map((window) => ({
      ...window,
      first: Math.max(window.first, first - window.sets.length + 1),
      last: Math.min(window.last, last - window.sets.length + 1),
    })),
    most: { amount: 1, weight },
    explain: ({ total }) => ({
      text: `${total} rests under ${plural(rest.below / 60, 'hour')} in ${plural(onceInDays, 'day')}; ${wantedWords({ most: 1 }, weight)}.`,
    }),
  }))
}
