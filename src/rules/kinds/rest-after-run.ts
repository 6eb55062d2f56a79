import { msg } from '@lingui/core/macro'
import { NIGHT } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { RUN_DAYS, daysField, numberField } from '../fields'
import type { RuleKind } from '../kind'
import { REST_HOURS, restMinutes, restText, restWanted, shortRestWindows, type ShortRest } from '../measures/rest'
import { byCells, dutiesNamed, isOnlyTwoCells, runOf } from '../measures/two-cells'
import type { PeriodIndex } from '../period-index'
import { countedText } from '../phrases'
import { ban, repeated, repeatedly } from '../windows'

export const restAfterRun: RuleKind<{ length: number; of: Days; hours: number }> = {
  kind: 'rest-after-run',
  topic: 'rest',
  title: msg`Rest after a run`,
  sentence: ({ length, of, who, hours }) => msg`After ${length} or more ${of} in a row ${who} rests at least ${hours}`,
  fields: {
    length: numberField(msg`Shifts in a row`, { ...RUN_DAYS, unit: undefined }),
    of: daysField(msg`What`, true),
    hours: numberField(msg`Hours of rest`, REST_HOURS),
  },
  initial: () => ({ length: 2, of: [NIGHT], hours: 46 }),
  work: ({ length, hours }, days, { shifts }) => Math.ceil(hours / 24 + 1) * shifts.length * length * (days + length),

  rowLimits({ length, of, hours }, scope) {
    const { periodIndex, weight } = scope
    const windows = restsAfter(periodIndex, of, length).flatMap((rest) =>
      shortRestWindows(scope, { ...rest, from: -Infinity, below: restMinutes(hours) }),
    )
    return [
      ban(windows, weight, (finding) => {
        const duties = dutiesNamed(periodIndex, of)
        const end = finding.days.findLastIndex(
          (day, at, all) => at < all.length - 1 && duties.has[finding.valueOn(day)],
        )
        const days = finding.days.slice(end)
        const found = restText(scope, finding, days[0], Math.max(...days))
        const wanted = restWanted(hours, weight)
        const things = countedText(periodIndex.ward, of)
        return { text: msg`${found}; ${wanted} after a run of ${things}.`, days }
      }),
    ]
  },
}

/** The ends of a run that is long enough. Where days are counted, a last night of two cells is two of them. */
function restsAfter(periodIndex: PeriodIndex, of: Days, length: number): Omit<ShortRest, 'from' | 'below'>[] {
  const [named, countsNights] = [dutiesNamed(periodIndex, of), isOnlyTwoCells(periodIndex.ward, of)]
  const duties = countsNights ? byCells(periodIndex, named)[1] : named
  const codes = duties.members.map((value) => periodIndex.codeOf(value))
  const { inside, unit } = runOf(periodIndex, codes, countsNights)
  return byCells(periodIndex, duties).flatMap((after, extra) => {
    const before = countsNights ? repeatedly(unit, length - 1) : repeated(inside, Math.max(0, length - 1 - extra))
    return after.members.length > 0 ? { after, before, goesOn: duties } : []
  })
}
