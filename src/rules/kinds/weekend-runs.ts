import { msg, plural } from '@lingui/core/macro'
import { WEEK } from '../../ward/calendar'
import { numberField } from '../fields'
import { LIMIT_WORK, type RuleKind } from '../kind'
import { daysOf, daysWorked, weekendsTouching, workedWindows } from '../measures/weekends'
import { isOwnDay } from '../period-index'
import { wantedText } from '../phrases'

export const weekendRuns: RuleKind<{ most: number }> = {
  kind: 'weekend-runs',
  topic: 'weekends',
  title: msg`Weekends in a row`,
  sentence: ({ who, most }) => msg`${who} works at most ${most} in a row`,
  fields: { most: numberField(msg`Weekends`, { min: 1, max: 12, whole: true, unit: 'weekend' }) },
  initial: () => ({ most: 2 }),
  work: ({ most }, days) => (days / WEEK + most) * (LIMIT_WORK + WEEK * most),

  rowLimits({ most }, { periodIndex, member, weight }) {
    const weekends = weekendsTouching(periodIndex, member.first - most * WEEK, member.last + most * WEEK)
    const [count, wanted] = [most + 1, wantedText({ most }, weight)]
    return weekends.slice(most).flatMap((_, index) => {
      const run = weekends.slice(index, index + most + 1)
      if (!run.flatMap(daysOf).some((day) => isOwnDay(member, day))) return []
      return {
        windows: run.flatMap(workedWindows),
        most: { amount: most, weight },
        explain: (finding) => ({
          text: msg`${plural(count, { one: '# weekend', other: '# weekends' })} in a row; ${wanted}.`,
          days: daysWorked(run, finding),
        }),
      }
    })
  },
}
