import { WEEK } from '../../ward/calendar'
import { numberField } from '../fields'
import { LIMIT_WORK, type RuleKind } from '../kind'
import { daysWorked, weekendsTouching, workedWindows } from '../measures/weekends'
import { wantedWords } from '../words'

export const weekendRuns: RuleKind<{ most: number }> = {
  kind: 'weekend-runs',
  topic: 'Weekends',
  title: 'Weekends in a row',
  sentence: 'She works at most {most} in a row',
  fields: { most: numberField('Weekends', { min: 1, max: 12, whole: true, unit: 'weekend' }) },
  initial: () => ({ most: 2 }),
  work: ({ most }, days) => (days / WEEK + most) * (LIMIT_WORK + WEEK * most),

  rowLimits({ most }, { periodIndex, member, weight }) {
    const weekends = weekendsTouching(periodIndex, member.first - most * WEEK, member.last + most * WEEK)
    return weekends.slice(most).map((_, index) => {
      const run = weekends.slice(index, index + most + 1)
      return {
        windows: run.flatMap(workedWindows),
        most: { amount: most, weight },
        explain: (finding) => ({
          text: `${run.length} weekends in a row; ${wantedWords({ most }, weight)}.`,
          days: daysWorked(run, finding),
        }),
      }
    })
  },
}
