import { msg, plural } from '@lingui/core/macro'
import { SUNDAY, WEEK, daysFrom } from '../../ward/calendar'
import { choiceField, numberField } from '../fields'
import { LIMIT_WORK, type RuleKind } from '../kind'
import { freeOn, workOn } from '../measures/free-days'
import { owed } from '../measures/owed'
import type { PeriodIndex } from '../period-index'
import { wantedText } from '../phrases'

type Span = 'year' | '52-weeks'

const WEEKS = 52

export const freeSundays: RuleKind<{ least: number; span: Span }> = {
  kind: 'free-sundays',
  topic: 'sundays',
  title: msg`Free Sundays`,
  sentence: ({ who, least, span }) => msg`${who} has at least ${least} ${span}`,
  fields: {
    least: numberField(msg`How many`, { min: 1, max: WEEKS, whole: true, unit: 'freeSunday' }),
    span: {
      ...choiceField(msg`Counted over`, { year: msg`in each calendar year`, '52-weeks': msg`in any 52 weeks` }),
      reach: () => (WEEKS + 1) * WEEK,
    },
  },
  initial: () => ({ least: 15, span: 'year' }),
  inCycle: (values) => ({ ...values, span: '52-weeks' }),
  work: ({ span }, days) => (span === 'year' ? 3 : WEEKS + days / WEEK) * (LIMIT_WORK + 2 * WEEKS),

  rowLimits({ least, span }, scope) {
    const { periodIndex, weight } = scope
    return periodIndex
      .cached(`sundays ${span}`, () => sundaysOf(periodIndex, span))
      .flatMap((sundays) => {
        // What runs into a Sunday changes with the shifts' times.
        const firsts = sundays.filter(
          (day, at) => at === 0 || periodIndex.eraOf(day - 1) !== periodIndex.eraOf(day - 1 - WEEK),
        )
        const ends = [...firsts.slice(1), sundays[sundays.length - 1] + WEEK]
        const windows = firsts.map((day, at) => ({
          ...freeOn(periodIndex, day),
          last: ends[at] - 1 - WEEK,
          step: WEEK,
        }))
        return owed(least, windows, scope, ({ total, valueOn }) => {
          const when = span === 'year' ? yearOf(periodIndex, sundays[0]) : msg`52 weeks`
          const wanted = wantedText({ least }, weight)
          const worked = sundays.flatMap((day) => workOn(periodIndex, day, valueOn))
          return {
            text: msg`At most ${plural(total, { one: '# free Sunday', other: '# free Sundays' })} in ${when}; ${wanted}.`,
            days: worked.filter((day) => day >= 0 && day < periodIndex.days),
          }
        })
      })
  },
}

function yearOf(periodIndex: PeriodIndex, day: number): string {
  return periodIndex.dateOf(day).slice(0, 4)
}

/** The Sundays of each span that has one in the period, or on the day after it. */
function sundaysOf(periodIndex: PeriodIndex, span: Span): number[][] {
  const first = periodIndex.next(SUNDAY, 0)
  const within = Math.floor((periodIndex.days - first) / WEEK) + 1
  const sundays = daysFrom(-WEEKS, within + WEEKS).map((week) => first + week * WEEK)
  if (span === '52-weeks') return daysFrom(1, WEEKS + within - 1).map((place) => sundays.slice(place, place + WEEKS))
  const years = new Set(sundays.slice(WEEKS, WEEKS + within).map((day) => yearOf(periodIndex, day)))
  return [...years].map((year) => sundays.filter((day) => yearOf(periodIndex, day) === year))
}
