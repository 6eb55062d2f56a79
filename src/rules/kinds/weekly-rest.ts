import { msg } from '@lingui/core/macro'
import * as z from 'zod/mini'
import { implies, type Window } from '../../problem/limits'
import { WEEK, daysFrom } from '../../ward/calendar'
import { DAY_MINUTES } from '../../ward/clock'
import { choiceField, numberField, scaleSchema, type Field, type Scale } from '../fields'
import { LIMIT_WORK, type RuleKind } from '../kind'
import {
  dutiesOn,
  dutyTimesOf,
  longestRest,
  midnightOf,
  noneOf,
  restWindows,
  type DutyTimes,
} from '../measures/long-rest'
import { owed } from '../measures/owed'
import { figureText, hourCount, wantedText } from '../phrases'

type Values = {
  hours: number
  span: 'week' | 'seven-days'
  /** The hours of a longer rest that will do instead, in twice the time. */
  fortnight: number | null
}

/** Seven days that need the rest. A row that fits any of the windows keeps the rule in them. */
interface RestWeek {
  readonly day: number
  readonly from: number
  readonly to: number
  readonly windows: readonly Window[]
}

const WEEK_MINUTES = WEEK * DAY_MINUTES
const WEEKLY_HOURS: Scale = { min: 1, max: 144, whole: false, unit: 'hour' }
export const FORTNIGHTLY_HOURS: Scale = { ...WEEKLY_HOURS, max: 288 }

const fortnightField: Field<number | null> = {
  label: msg`A longer rest instead`,
  input: { type: 'fortnight' },
  schema: z.nullable(scaleSchema(FORTNIGHTLY_HOURS)),
  reach: (hours) => (hours === null ? WEEK : 2 * WEEK),
  text: (hours) => (hours === null ? msg`every time` : msg`or ${{ hours: hourCount(hours) }} in a fortnight`),
}

export const weeklyRest: RuleKind<Values> = {
  kind: 'weekly-rest',
  topic: 'rest',
  title: msg`Weekly rest`,
  sentence: ({ who, hours, span, fortnight }) =>
    msg`${who} has an unbroken rest of at least ${hours} ${span}, ${fortnight}`,
  fields: {
    hours: numberField(msg`Hours of rest`, WEEKLY_HOURS),
    span: choiceField(msg`Counted over`, { week: msg`in each week`, 'seven-days': msg`in any seven days` }),
    fortnight: fortnightField,
  },
  initial: () => ({ hours: 35, span: 'week', fortnight: null }),
  fault: ({ hours, fortnight }) =>
    fortnight !== null && fortnight <= hours
      ? msg`The rest in a fortnight must be longer than the weekly one.`
      : undefined,
  summary: ({ fortnight }, { who, hours, span }) =>
    fortnight === null ? msg`${who} has an unbroken rest of at least ${hours} ${span}` : undefined,
  work: ({ span, fortnight }, days, { shifts }) =>
    (days + 2 * WEEK) *
    (span === 'week' ? 1 / WEEK : shifts.length) *
    (LIMIT_WORK + (fortnight === null ? 1 : 2) * WEEK * shifts.length),

  rowLimits(values, scope) {
    const { periodIndex, member, weight } = scope
    const { hours, span, fortnight } = values
    const times = dutyTimesOf(periodIndex, member)
    const key = `rest weeks ${hours} ${span} ${fortnight} ${times.member?.index}`
    const weeks = periodIndex.cached(key, () => restWeeks(times, values))
    return weeks.flatMap(({ day, from, to, windows }) =>
      owed(1, windows, scope, (finding) => {
        const longest = hourCount(longestRest(times, from, to, finding) / 60)
        const weekly = wantedText({ least: hours }, weight, 'hour')
        const wanted =
          fortnight === null
            ? weekly
            : msg`${weekly}, or ${{ fortnight: figureText(fortnight, 'hour') }} in a fortnight`
        return {
          text:
            span === 'week'
              ? msg`The longest rest in the week is ${longest}; ${wanted}.`
              : msg`The longest rest in these seven days is ${longest}; ${wanted}.`,
          days: daysFrom(day, day + WEEK - 1),
        }
      }),
    )
  },
}

function restWeeks(times: DutyTimes, { hours, span, fortnight }: Values): RestWeek[] {
  const { periodIndex } = times
  const minutes = Math.round(hours * 60)
  const restsIn = (from: number, to: number, fortnightEnd: number): Window[] => [
    ...restWindows(times, from, to, minutes),
    // A longer rest that begins any earlier holds the weekly one.
    ...(fortnight === null ? [] : restWindows(times, to - minutes, fortnightEnd, Math.round(fortnight * 60))),
  ]
  const weeks = daysFrom(-2 * WEEK - 1, periodIndex.days + 1).flatMap((day): RestWeek[] => {
    if (span === 'week') {
      if (periodIndex.next(periodIndex.ward.weekStart, day) !== day) return []
      const [from, to, end] = [0, 1, 2].map((later) => midnightOf(periodIndex, day + later * WEEK))
      return [{ day, from, to, windows: restsIn(from, to, end) }]
    }
    const duties = dutiesOn(times, day)
    return [...new Set(duties.map(({ start }) => start))].map((from) => {
      const starting = duties.filter(({ start }) => start === from)
      const notBegun = noneOf(periodIndex, day, starting)
      const rests = restsIn(from, from + WEEK_MINUTES, from + 2 * WEEK_MINUTES)
      return {
        day,
        from,
        to: from + WEEK_MINUTES,
        windows: [notBegun, ...rests.filter((rest) => !implies(rest, notBegun))],
      }
    })
  })
  // A rest that no duty could break is always there.
  return weeks.filter(({ windows }) => windows.every(({ sets }) => sets.length > 0))
}
