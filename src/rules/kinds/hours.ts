import { msg } from '@lingui/core/macro'
import type { Charge } from '../../problem/limits'
import { daysFrom } from '../../ward/calendar'
import { NIGHT } from '../../ward/days'
import { HOURS, chargeField, choiceField, rangeField } from '../fields'
import type { RuleKind } from '../kind'
import { countsOver, type Measure } from '../measures/counting'
import { longestShiftHours, minuteWindows } from '../measures/paid-hours'
import { isOfPeriod, spanField, spanText, spanWork, type Span } from '../measures/spans'
import { hourCount, type Range } from '../phrases'
import { boundsOf, eachDay } from '../windows'

/** More than any day pays. */
const MOST_DAY_MINUTES = 7200

export const hours: RuleKind<{ range: Range; span: Span; nights: 'counted' | 'exempt'; charge: Charge }> = {
  kind: 'hours',
  topic: 'workload',
  title: msg`Hours`,
  sentence: ({ who, range, span, nights }) => msg`${who} works ${range} ${span}, ${nights}`,
  fields: {
    range: rangeField(msg`Hours`, HOURS),
    span: spanField,
    nights: choiceField(msg`With nights`, { counted: msg`on any shifts`, exempt: msg`unless a night is among them` }),
    charge: chargeField,
  },
  initial: () => ({ range: { most: 48 }, span: 'week', nights: 'counted', charge: 'each' }),
  fault: ({ range, nights }) =>
    nights === 'exempt' && range.least !== undefined ? msg`A night can lift only a most, not a least.` : undefined,
  summary: ({ nights }, { who, range, span }) =>
    nights === 'counted' ? msg`${who} works ${range} ${span}` : undefined,
  work: ({ span }, days, { shifts }) => spanWork(span, days, new Set(shifts.map(({ minutes }) => minutes)).size + 1),

  rowLimits({ range, span, nights, charge }, scope) {
    const { periodIndex, member, weight } = scope
    const longest = longestShiftHours(periodIndex)
    const measure: Measure = {
      per: 60,
      unit: 'hour',
      isTakenAsKept: weight === 'must' && range.least === undefined,
      doubtOf: ({ unknown }) => unknown * longest,
      windowsOf({ first, last }) {
        // One night takes off more than the whole stretch can hold, and so lifts the limit.
        const lifted = eachDay(first, last, periodIndex.set([NIGHT]), -MOST_DAY_MINUTES * (last - first + 1))
        return [...minuteWindows(periodIndex, first, last, member), ...(nights === 'exempt' ? [lifted] : [])]
      },
    }
    return countsOver(span, range, measure, scope).map(({ stretch: { first, last }, windows, asked, wanted }) => ({
      windows,
      ...boundsOf(asked, weight, charge, 60),
      explain: ({ total, side, days }) => ({
        text: msg`${{ hours: hourCount(total / 60) }} ${{ span: spanText(span) }}; ${wanted}.`,
        days: side === 'most' ? days : daysFrom(first, last),
        total: isOfPeriod(span) || last - first >= periodIndex.days - 1 ? 'hours' : undefined,
      }),
    }))
  },
}
