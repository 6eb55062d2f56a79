import { msg } from '@lingui/core/macro'
import { longDatesText } from '../../messages/message'
import { LIMIT_WORK, type RuleKind } from '../kind'
import { freeOn, holidayNames, workOn } from '../measures/free-days'
import { owed } from '../measures/owed'
import type { PeriodIndex } from '../period-index'
import { unwantedText } from '../phrases'

/** The days between one year's holiday and the next. Easter and the lunar calendars stay within these. */
const [NEAREST, FARTHEST] = [330, 400]

export const notSameHoliday: RuleKind = {
  kind: 'not-same-holiday',
  topic: 'sundays',
  title: msg`Not the same holiday`,
  sentence: ({ who }) => msg`${who} is free on any public holiday that they worked last year`,
  fields: {},
  usualWeight: 100,
  initial: () => ({}),
  work: (_, days, { holidays }) => LIMIT_WORK * Math.min(holidays.length, 2 * days),

  rowLimits(_, scope) {
    const { periodIndex, weight } = scope
    return periodIndex
      .cached('holiday pairs', () => holidayPairs(periodIndex))
      .flatMap(({ name, days }) => {
        const windows = days.map((day) => freeOn(periodIndex, day))
        return owed(1, windows, scope, ({ valueOn }) => {
          const [before, after] = days
            .map((day) => periodIndex.dateOf(day))
            .map((start) => longDatesText({ start, end: start }))
          const holiday = name || msg`Public holiday`
          return {
            text: msg`${holiday}: works both ${before} and ${after}; ${{ unwanted: unwantedText(weight) }}.`,
            days: days
              .flatMap((day) => workOn(periodIndex, day, valueOn))
              .filter((day) => day >= 0 && day < periodIndex.days),
          }
        })
      })
  },
}

/** Each holiday that the period can bear on, with last year's day and its own. */
function holidayPairs(periodIndex: PeriodIndex): { name: string; days: number[] }[] {
  const holidays = [...holidayNames(periodIndex)].filter(
    ([day]) => day >= -FARTHEST && day <= periodIndex.days + FARTHEST,
  )
  return holidays
    .filter(([day]) => day >= 0)
    .map(([day, name]) => {
      const date = periodIndex.dateOf(day)
      const sameDate = periodIndex.dayOf(`${Number(date.slice(0, 4)) - 1}${date.slice(4).replace('-02-29', '-02-28')}`)
      const [lastYear = sameDate] = holidays
        .filter(([other]) => day - other >= NEAREST && day - other <= FARTHEST)
        .filter(([, its]) => name !== '' && its.toLowerCase() === name.toLowerCase())
        .map(([other]) => other)
        .sort((a, b) => Math.abs(a - sameDate) - Math.abs(b - sameDate) || a - b)
      return { name, days: [lastYear, day] }
    })
}
