import type { Charge } from '../../problem/limits'
import { NIGHT } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { COUNT, chargeField, daysField, rangeField } from '../fields'
import { daysFrom } from '../frame'
import type { RuleKind } from '../kind'
import { rangeFor, spanField, spanWords, stretchesOf, type Span } from '../spans'
import { boundsOf, eachDay } from '../windows'
import { amountWords, countedWords, wantedWords, type Range } from '../words'

export const count: RuleKind<{ range: Range; of: Days; span: Span; charge: Charge }> = {
  kind: 'count',
  title: 'Number of shifts or days off',
  sentence: 'She has {range} {of} {span}',
  fields: { range: rangeField('How many', COUNT), of: daysField('What', true), span: spanField, charge: chargeField },
  initial: () => ({ range: { most: 6 }, of: [NIGHT], span: 'period', charge: 'each' }),
  summary: ({ range, of, span }, ward) => `She has ${amountWords(ward, range, of)} ${spanField.words(span, ward)}`,

  rowLimits({ range, of, span, charge }, scope) {
    const { frame, weight } = scope
    const set = frame.set(of)
    const total = set.key === frame.set([NIGHT]).key ? 'nights' : 'other'
    return stretchesOf(span, scope).map((stretch) => {
      const asked = rangeFor(range, span, stretch, 1, frame.days)
      const wanted = wantedWords(span === 'period' ? asked : range, weight)
      return {
        windows: [eachDay(stretch.first, stretch.last, set)],
        ...boundsOf(asked, weight, charge),
        explain: (finding) => ({
          text: `${finding.total} ${countedWords(frame.ward, of, finding.total)} ${spanWords(span)}; ${wanted}.`,
          days: finding.side === 'most' ? finding.days : daysFrom(stretch.first, stretch.last),
          total: span === 'period' ? total : undefined,
        }),
      }
    })
  },
}
