import { msg, plural } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import type { Charge } from '../../problem/limits'
import { orUnknown } from '../../problem/values'
import { ANY_DAY } from '../../ward/days'
import { COUNT, chargeField, choiceField, rangeField } from '../fields'
import type { RuleKind } from '../kind'
import { countsOver, type Measure } from '../measures/counting'
import { spanField, spanText, spanWork, type Span, type Stretch } from '../measures/spans'
import { daysOf, daysWorked, weekendsBetween, workedWindows, type Weekend } from '../measures/weekends'
import { isKnown } from '../period-index'
import type { Range } from '../phrases'
import { at, boundsOf } from '../windows'

export const weekendCount: RuleKind<{ range: Range; state: 'worked' | 'off'; span: Span; charge: Charge }> = {
  kind: 'weekend-count',
  topic: 'weekends',
  title: msg`Number of weekends`,
  sentence: ({ who, range, state, span }) => msg`${who} has ${range} ${state} ${span}`,
  fields: {
    range: rangeField(msg`How many`, { ...COUNT, unit: 'weekend' }),
    state: choiceField(msg`Worked or off`, { worked: msg`worked`, off: msg`off` }),
    span: spanField,
    charge: chargeField,
  },
  initial: () => ({ range: { most: 2 }, state: 'worked', span: 'period', charge: 'each' }),
  summary: ({ state }, { who, range, span }) => (state === 'worked' ? msg`${who} works ${range} ${span}` : undefined),
  work: ({ span }, days) => spanWork(span, days, 5),

  rowLimits({ range, state, span, charge }, scope) {
    const { periodIndex, member, weight } = scope
    // A weekend belongs to the stretch that holds its first day.
    const weekendsOf = ({ whole }: Stretch): Weekend[] => weekendsBetween(periodIndex, ...whole)
    const measure: Measure = {
      windowsOf: (stretch) =>
        weekendsOf(stretch).flatMap((one) => (state === 'worked' ? workedWindows(one) : [at(one.start, one.off)])),
      hopefulWindowsOf(stretch) {
        // An earlier period is counted without the open one.
        const isEarlier = stretch.whole[1] < 0
        const isWhole = (one: Weekend): boolean =>
          daysOf(one).every((day) => isKnown(member, day) && (day < 0 || !isEarlier))
        if (weekendsOf(stretch).every(isWhole)) return undefined
        return weekendsOf(stretch).flatMap((one) => {
          if (state === 'off') return at(one.start, one.off.map(orUnknown))
          return isWhole(one) ? workedWindows(one) : at(one.start, [orUnknown(periodIndex.set([ANY_DAY]))])
        })
      },
    }
    return countsOver(span, range, measure, scope).map(({ stretch, windows, asked, wanted }) => ({
      windows,
      // With a unit it stays a total even where none are wanted.
      ...boundsOf(asked, weight, charge, 1),
      explain: (finding) => ({
        text: missText(finding.total, state === 'worked', spanText(span), wanted),
        days:
          finding.side === 'most' && state === 'worked'
            ? daysWorked(weekendsOf(stretch), finding)
            : weekendsOf(stretch).flatMap(daysOf),
        total: 'weekends',
      }),
    }))
  },
}

function missText(count: number, isWorked: boolean, span: Text, wanted: Text): Text {
  return isWorked
    ? msg`${plural(count, { one: '# weekend', other: '# weekends' })} worked ${span}; ${wanted}.`
    : msg`${plural(count, { one: '# weekend', other: '# weekends' })} off ${span}; ${wanted}.`
}
