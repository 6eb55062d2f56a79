import { daysFrom } from '../../ward/calendar'
import { NIGHT } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { RUN_DAYS, daysField, rangeField } from '../fields'
import type { RuleKind } from '../kind'
import { anywhere, ban, repeated, runAround } from '../windows'
import { countedWords, plural, wantedWords, type Range } from '../words'

export const gap: RuleKind<{ of: Days; range: Range }> = {
  kind: 'gap',
  topic: 'Runs and sequences',
  title: 'Days between runs',
  sentence: 'Two runs of {of} are {range} apart',
  fields: { of: daysField('What', true), range: rangeField('Days between', RUN_DAYS) },
  initial: () => ({ of: [NIGHT], range: { least: 7 } }),
  work: ({ range: { least = 1, most = 1 } }, days) => (days + least + most) * (least * least + most),

  rowLimits({ of, range }, { periodIndex, member, weight }) {
    const [inRun, between] = [periodIndex.set(of), periodIndex.setBut(of)]
    const tooShort = daysFrom(1, (range.least ?? 1) - 1).map((days) => [inRun, ...repeated(between, days), inRun])
    const tooLong = range.most === undefined ? [] : [[inRun, ...repeated(between, range.most + 1)]]
    const windows = [...tooShort, ...tooLong].map((sets) => anywhere(member, sets))
    return [
      ban(windows, weight, (finding) => {
        const days = runAround(finding, finding.days[1], between)
        const what = countedWords(periodIndex.ward, of)
        const isShort = days.length < (range.least ?? 0)
        const found = `${plural(days.length, 'day')} ${isShort ? 'between' : 'without'} ${what}`
        return { text: `${found}; ${wantedWords(range, weight)}.`, days: isShort ? finding.days : days }
      }),
    ]
  },
}
