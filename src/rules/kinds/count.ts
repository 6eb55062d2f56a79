import { msg } from '@lingui/core/macro'
import type { Charge, RowFinding, Window } from '../../problem/limits'
import { daysFrom } from '../../ward/calendar'
import { ANY_DAY, NIGHT } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { COUNT, chargeField, daysField, rangeField } from '../fields'
import type { RowDraft, RuleKind } from '../kind'
import { countsOver, type Measure } from '../measures/counting'
import { isOfPeriod, spanField, spanText, spanWork, type Span } from '../measures/spans'
import { readingSickAsOff } from '../measures/unusual-days'
import { amountText, countedText, type Range } from '../phrases'
import { boundsOf, eachDay, startingWithin } from '../windows'

export const count: RuleKind<{ range: Range; of: Days; span: Span; charge: Charge }> = {
  kind: 'count',
  topic: 'workload',
  title: msg`Number of shifts or days off`,
  sentence: ({ who, range, of, span }) => msg`${who} has ${range} ${of} ${span}`,
  fields: {
    range: rangeField(msg`How many`, COUNT),
    of: daysField(msg`What`, true),
    span: spanField,
    charge: chargeField,
  },
  initial: () => ({ range: { most: 6 }, of: [NIGHT], span: 'period', charge: 'each' }),
  summary: ({ range, of }, { who, span }, ward) => msg`${who} has ${{ amount: amountText(ward, range, of) }} ${span}`,
  work: ({ span }, days) => spanWork(span, days, 1),

  rowLimits({ range, of, span, charge }, scope) {
    const { periodIndex, member, weight } = scope
    const set = of.includes(ANY_DAY) ? periodIndex.set(of) : periodIndex.starting(of)
    const total = set.key === periodIndex.set([NIGHT]).key ? 'nights' : 'other'
    const measure: Measure = {
      windowsOf: ({ first, last }) => readingSickAsOff(periodIndex, member, eachDay(first, last, set)),
      doubtOf: ({ unknown }) => unknown,
    }
    return countsOver(span, range, measure, scope).map(({ stretch, windows: all, asked, wanted }) => {
      const isNone = asked.most === 0
      const windows = isNone ? all.map((window) => startingWithin(window, member.first, member.last)) : all
      const explain: RowDraft['explain'] = (finding) => {
        // Where none are wanted, the scorer finds each by itself.
        const days = isNone ? daysFitting(windows, finding) : finding.days
        const found = isNone ? days.length : finding.total
        return {
          text: msg`${{ count: found }} ${{ things: countedText(periodIndex.ward, of, found) }} ${{ span: spanText(span) }}; ${wanted}.`,
          days: finding.side === 'most' ? days : daysFrom(stretch.first, stretch.last),
          total: isOfPeriod(span) ? total : undefined,
        }
      }
      return { windows, ...boundsOf(asked, weight, charge), explain }
    })
  },
}

function daysFitting(windows: readonly Window[], { valueOn }: RowFinding): number[] {
  const days = windows.flatMap(({ first, last, sets }) =>
    daysFrom(first, last).filter((day) => sets[0].has[valueOn(day)]),
  )
  return days.sort((a, b) => a - b)
}
