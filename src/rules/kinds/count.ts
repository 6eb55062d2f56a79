import type { Charge } from '../../problem/limits'
import { daysFrom } from '../../ward/calendar'
import { NIGHT } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { COUNT, chargeField, daysField, rangeField } from '../fields'
import type { RuleKind } from '../kind'
import { countsOver, type Measure } from '../measures/counting'
import { isOfPeriod, spanField, spanWords, spanWork, type Span } from '../measures/spans'
import { readingUnpaidAsOff } from '../measures/unpaid-days'
import { boundsOf, eachDay } from '../windows'
import { amountWords, countedWords, type Range } from '../words'

export const count: RuleKind<{ range: Range; of: Days; span: Span; charge: Charge }> = {
  kind: 'count',
  topic: 'How much she works',
  title: 'Number of shifts or days off',
  sentence: 'She has {range} {of} {span}',
  fields: { range: rangeField('How many', COUNT), of: daysField('What', true), span: spanField, charge: chargeField },
  initial: () => ({ range: { most: 6 }, of: [NIGHT], span: 'period', charge: 'each' }),
  summary: ({ range, of, span }, ward) => `She has ${amountWords(ward, range, of)} ${spanField.words(span, ward)}`,
  work: ({ span }, days) => spanWork(span, days, 1),

  rowLimits({ range, of, span, charge }, scope) {
    const { periodIndex, member, weight } = scope
    const set = periodIndex.set(of)
    const total = set.key === periodIndex.set([NIGHT]).key ? 'nights' : 'other'
    const tally: Measure = {
      windowsOf: ({ first, last }) => readingUnpaidAsOff(periodIndex, member, eachDay(first, last, set)),
      doubtOf: ({ unknown }) => unknown,
    }
    return countsOver(span, range, tally, scope).map(({ stretch, windows, asked, wanted }) => ({
      windows,
      ...boundsOf(asked, weight, charge),
      explain: (finding) => ({
        text: `${finding.total} ${countedWords(periodIndex.ward, of, finding.total)} ${spanWords(span)}; ${wanted}.`,
        days: finding.side === 'most' ? finding.days : daysFrom(stretch.first, stretch.last),
        total: isOfPeriod(span) ? total : undefined,
      }),
    }))
  },
}
