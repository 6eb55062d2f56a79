import type { Charge } from '../../problem/limits'
import { COUNT, chargeField, choiceField, rangeField } from '../fields'
import { daysFrom, isKnown } from '../frame'
import type { RuleKind } from '../kind'
import { rangeFor, spanField, spanWords, stretchesOf, type Span } from '../spans'
import { weekendsBetween, workedWindows, type Weekend } from '../tallies'
import { at, boundsOf } from '../windows'
import { plural, wantedWords, type Range } from '../words'

export const weekendCount: RuleKind<{ range: Range; state: 'worked' | 'off'; span: Span; charge: Charge }> = {
  kind: 'weekend-count',
  title: 'Number of weekends',
  sentence: 'She has {range} {state} {span}',
  fields: {
    range: rangeField('How many', { ...COUNT, unit: 'weekend' }),
    state: choiceField('Worked or off', { worked: 'worked', off: 'off' }),
    span: spanField,
    charge: chargeField,
  },
  initial: () => ({ range: { most: 2 }, state: 'worked', span: 'period', charge: 'each' }),
  summary: ({ range, state, span }, ward): string | undefined =>
    state === 'worked'
      ? `She works ${weekendCount.fields.range.words(range, ward)} ${spanField.words(span, ward)}`
      : undefined,

  rowLimits({ range, state, span, charge }, scope) {
    const { frame, member, weight } = scope
    const daysOf = ({ start, on }: Weekend): number[] => daysFrom(start, start + on.length - 1)
    return stretchesOf(span, scope).map((stretch) => {
      // A weekend belongs to the stretch that holds its first day.
      const weekends = weekendsBetween(frame, ...stretch.whole)
      const unknown = weekends.filter((weekend) => !daysOf(weekend).every((day) => isKnown(member, day))).length
      const asked = rangeFor(range, span, { ...stretch, unknown }, 1, frame.days)
      const wanted = wantedWords(span === 'period' ? asked : range, weight)
      return {
        windows: weekends.flatMap((one) => (state === 'worked' ? workedWindows(one) : [at(one.start, one.off)])),
        ...boundsOf(asked, weight, charge),
        explain: (finding) => ({
          text: `${plural(finding.total, 'weekend')} ${state} ${spanWords(span)}; ${wanted}.`,
          days:
            finding.side === 'most' && state === 'worked'
              ? weekends.flatMap((one) => daysOf(one).filter((day, index) => one.on[index].has[finding.valueOn(day)]))
              : weekends.flatMap(daysOf),
          total: 'weekends',
        }),
      }
    })
  },
}
