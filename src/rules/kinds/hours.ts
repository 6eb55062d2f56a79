import type { Charge } from '../../problem/limits'
import { daysFrom } from '../../ward/calendar'
import { NIGHT } from '../../ward/days'
import { HOURS, chargeField, choiceField, rangeField } from '../fields'
import type { RuleKind } from '../kind'
import { countsOver, type Measure } from '../measures/counting'
import { longestShiftHours, minuteWindows } from '../measures/paid-hours'
import { isOfPeriod, spanField, spanWords, spanWork, type Span } from '../measures/spans'
import { boundsOf, eachDay } from '../windows'
import { plural, type Range } from '../words'

export const hours: RuleKind<{ range: Range; span: Span; nights: 'counted' | 'exempt'; charge: Charge }> = {
  kind: 'hours',
  topic: 'How much she works',
  title: 'Hours',
  sentence: 'She works {range} {span}, {nights}',
  fields: {
    range: rangeField('Hours', HOURS),
    span: spanField,
    nights: choiceField('With nights', { counted: 'on any shifts', exempt: 'unless she works a night in them' }),
    charge: chargeField,
  },
  initial: () => ({ range: { most: 48 }, span: 'week', nights: 'counted', charge: 'each' }),
  fault: ({ range, nights }) =>
    nights === 'exempt' && range.least !== undefined ? 'A night can lift only a most, not a least.' : undefined,
  summary: ({ range, span, nights }, ward): string | undefined =>
    nights === 'counted'
      ? `She works ${hours.fields.range.words(range, ward)} ${spanField.words(span, ward)}`
      : undefined,
  work: ({ span }, days, { shifts }) => spanWork(span, days, new Set(shifts.map(({ minutes }) => minutes)).size + 1),

  rowLimits({ range, span, nights, charge }, scope) {
    const { periodIndex, member, weight } = scope
    const longest = longestShiftHours(periodIndex)
    const tally: Measure = {
      per: 60,
      doubtOf: ({ unknown }) => unknown * longest,
      windowsOf({ first, last }) {
        // One night takes off more than the whole stretch can hold, and so lifts the limit.
        const lifted = eachDay(first, last, periodIndex.set([NIGHT]), -Math.round(longest * 60) * (last - first + 1))
        return [...minuteWindows(periodIndex, first, last, member), ...(nights === 'exempt' ? [lifted] : [])]
      },
    }
    return countsOver(span, range, tally, scope).map(({ stretch: { first, last }, windows, asked, wanted }) => ({
      windows,
      ...boundsOf(asked, weight, charge, 60),
      explain: (finding) => ({
        text: `${plural(finding.total / 60, 'hour')} ${spanWords(span)}; ${wanted}.`,
        days: finding.side === 'most' ? finding.days : daysFrom(first, last),
        total: isOfPeriod(span) || last - first >= periodIndex.days - 1 ? 'hours' : undefined,
      }),
    }))
  },
}
