import type { Charge } from '../../problem/limits'
import { COUNT, chargeField, choiceField, rangeField } from '../fields'
import type { RuleKind } from '../kind'
import { countsOver, type Measure } from '../measures/counting'
import { spanField, spanWords, spanWork, type Span, type Stretch } from '../measures/spans'
import { daysOf, daysWorked, weekendsBetween, workedWindows, type Weekend } from '../measures/weekends'
import { isKnown } from '../period-index'
import { at, boundsOf } from '../windows'
import { plural, type Range } from '../words'

export const weekendCount: RuleKind<{ range: Range; state: 'worked' | 'off'; span: Span; charge: Charge }> = {
  kind: 'weekend-count',
  topic: 'Weekends',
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
  work: ({ span }, days) => spanWork(span, days, 5),

  rowLimits({ range, state, span, charge }, scope) {
    const { periodIndex, member, weight } = scope
    // A weekend belongs to the stretch that holds its first day.
    const weekendsOf = ({ whole }: Stretch): Weekend[] => weekendsBetween(periodIndex, ...whole)
    const tally: Measure = {
      windowsOf: (stretch) =>
        weekendsOf(stretch).flatMap((one) => (state === 'worked' ? workedWindows(one) : [at(one.start, one.off)])),
      doubtOf: (stretch) =>
        weekendsOf(stretch).filter((one) => !daysOf(one).every((day) => isKnown(member, day))).length,
    }
    return countsOver(span, range, tally, scope).map(({ stretch, windows, asked, wanted }) => ({
      windows,
      ...boundsOf(asked, weight, charge),
      explain: (finding) => ({
        text: `${plural(finding.total, 'weekend')} ${state} ${spanWords(span)}; ${wanted}.`,
        days:
          finding.side === 'most' && state === 'worked'
            ? daysWorked(weekendsOf(stretch), finding)
            : weekendsOf(stretch).flatMap(daysOf),
        total: 'weekends',
      }),
    }))
  },
}
