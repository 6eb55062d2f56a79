import { msg } from '@lingui/core/macro'
import type { Window } from '../../problem/limits'
import { orUnknown } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { WORK } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { RUN_DAYS, daysField, rangeField } from '../fields'
import type { NurseScope, RuleKind } from '../kind'
import { countedText, neededText, rangeText, wantedText, type Range } from '../phrases'
import { anywhere, at, ban, repeated, runAround } from '../windows'

export const runLength: RuleKind<{ of: Days; range: Range }> = {
  kind: 'run-length',
  topic: 'runs',
  title: msg`Length of runs`,
  sentence: ({ of, range }) => msg`A run of ${of} lasts ${range}`,
  fields: { of: daysField(msg`What`, true), range: rangeField(msg`Days in a row`, RUN_DAYS) },
  initial: () => ({ of: [WORK], range: { most: 5 } }),
  work: ({ range: { least = 1, most = 1 } }, days) => (days + least + most) * (least * least + most),

  rowLimits({ of, range }, scope) {
    const { periodIndex, member, weight } = scope
    const [inRun, other] = [periodIndex.set(of), periodIndex.setBut(of)]
    const tooShort = daysFrom(1, (range.least ?? 1) - 1).map((length) =>
      anywhere(member, [other, ...repeated(inRun, length), other]),
    )
    const tooLong = range.most === undefined ? [] : longRuns(of, range.most, scope)
    return [
      ban([...tooShort, ...tooLong], weight, (finding) => {
        const days = runAround(finding, finding.days[1], inRun)
        const [count, things] = [days.length, countedText(periodIndex.ward, of, days.length)]
        if (count > 1)
          return { text: msg`${count} ${things} in a row; ${{ wanted: wantedText(range, weight) }}.`, days }
        const wanted = neededText(msg`${{ amount: rangeText(range) }} in a row`, weight)
        return { text: msg`A single ${things}; ${wanted}.`, days }
      }),
    ]
  },
}

/** A must counts each day too many, so that a run forced by locks grows no longer. A preference counts the run. */
function longRuns(of: Days, most: number, { periodIndex, member, weight }: NurseScope): Window[] {
  const tooMany = repeated(periodIndex.set(of), most + 1)
  if (weight === 'must') return [anywhere(member, tooMany)]
  const begins = anywhere(member, [orUnknown(periodIndex.setBut(of)), ...tooMany])
  const goesOnFromThePast = at(member.first - most - 1, [periodIndex.set(of), ...tooMany])
  return [{ ...begins, last: member.last - 1 }, goesOnFromThePast]
}
