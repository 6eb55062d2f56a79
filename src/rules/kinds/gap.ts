import { msg, plural } from '@lingui/core/macro'
import { daysFrom } from '../../ward/calendar'
import { NIGHT } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { RUN_DAYS, daysField, rangeField } from '../fields'
import type { RuleKind } from '../kind'
import { runOf } from '../measures/two-cells'
import { countedText, wantedText, type Range } from '../phrases'
import { anywhere, ban, repeated, runAround } from '../windows'

export const gap: RuleKind<{ of: Days; range: Range }> = {
  kind: 'gap',
  topic: 'runs',
  title: msg`Days between runs`,
  sentence: ({ of, range }) => msg`Two runs of ${of} are ${range} apart`,
  fields: { of: daysField(msg`What`, true), range: rangeField(msg`Days between`, RUN_DAYS) },
  initial: () => ({ of: [NIGHT], range: { least: 7 } }),
  work: ({ range: { least = 1, most = 1 } }, days) => (days + least + most) * (least * least + most),

  rowLimits({ of, range }, { periodIndex, member, weight }) {
    const { inside: inRun, outside: between } = runOf(periodIndex, of, false)
    const tooShort = daysFrom(1, (range.least ?? 1) - 1).map((days) => [inRun, ...repeated(between, days), inRun])
    const tooLong = range.most === undefined ? [] : [[inRun, ...repeated(between, range.most + 1)]]
    const windows = [...tooShort, ...tooLong].map((sets) => anywhere(member, sets))
    return [
      ban(windows, weight, (finding) => {
        const days = runAround(finding, finding.days[1], between)
        const [count, things, wanted] = [days.length, countedText(periodIndex.ward, of), wantedText(range, weight)]
        return count < (range.least ?? 0)
          ? { text: msg`${plural(count, { one: '# day', other: '# days' })} between ${things}; ${wanted}.` }
          : { text: msg`${plural(count, { one: '# day', other: '# days' })} without ${things}; ${wanted}.`, days }
      }),
    ]
  },
}
