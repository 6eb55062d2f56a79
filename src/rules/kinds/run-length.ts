import type { Window } from '../../problem/limits'
import { orUnknown } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { WORK } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { RUN_DAYS, daysField, rangeField } from '../fields'
import type { NurseScope, RuleKind } from '../kind'
import { anywhere, at, ban, repeated, runAround } from '../windows'
import { countedWords, wantedWords, type Range } from '../words'

export const runLength: RuleKind<{ of: Days; range: Range }> = {
  kind: 'run-length',
  topic: 'Runs and sequences',
  title: 'Length of runs',
  sentence: 'A run of {of} lasts {range}',
  fields: { of: daysField('What', true), range: rangeField('Days in a row', RUN_DAYS) },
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
        const what = countedWords(periodIndex.ward, of, days.length)
        const text =
          days.length === 1
            ? `A single ${what}; ${wantedWords(range, weight, 'in a row')}.`
            : `${days.length} ${what} in a row; ${wantedWords(range, weight)}.`
        return { text, days }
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
