import type { Charge } from '../../problem/limits'
import { daysFrom } from '../../ward/calendar'
import { HOURS, chargeField, choiceField, numberField } from '../fields'
import type { RuleKind } from '../kind'
import { contractHours, minuteWindows } from '../measures/paid-hours'
import { boundsOf } from '../windows'
import { plural, wantedWords } from '../words'

export const contract: RuleKind<{ margin: number; side: 'over' | 'under' | 'either'; charge: Charge }> = {
  kind: 'contract-hours',
  topic: 'How much she works',
  title: 'Hours against the contract',
  sentence: 'She works at most {margin} {side} her contract in the period',
  fields: {
    margin: numberField('Hours', HOURS),
    side: choiceField('Side', { over: 'over', under: 'under', either: 'over or under' }),
    charge: chargeField,
  },
  initial: () => ({ margin: 8, side: 'either', charge: 'each' }),

  rowLimits({ margin, side, charge }, { periodIndex, member, weight }) {
    const due = contractHours(member)
    if (due === undefined) return []
    const range = {
      least: side === 'over' ? undefined : Math.max(0, due - margin),
      most: side === 'under' ? undefined : due + margin,
    }
    return [
      {
        windows: minuteWindows(periodIndex, member.first, member.last, member),
        ...boundsOf(range, weight, charge, 60),
        explain: ({ total }) => ({
          text: `${plural(total / 60, 'hour')} on a contract of ${plural(due, 'hour')}; ${wantedWords(range, weight)}.`,
          days: daysFrom(member.first, member.last),
          total: 'hours',
        }),
      },
    ]
  },
}
