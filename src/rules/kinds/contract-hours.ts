import { msg } from '@lingui/core/macro'
import type { Charge } from '../../problem/limits'
import { daysFrom } from '../../ward/calendar'
import { HOURS, chargeField, choiceField, numberField } from '../fields'
import type { RuleKind } from '../kind'
import { contractHours, minuteWindows } from '../measures/paid-hours'
import { hourCount, wantedText } from '../phrases'
import { boundsOf } from '../windows'

export const contract: RuleKind<{ margin: number; side: 'over' | 'under' | 'either'; charge: Charge }> = {
  kind: 'contract-hours',
  topic: 'workload',
  title: msg`Hours against the contract`,
  sentence: ({ who, margin, side }) => msg`${who} works at most ${margin} ${side} their contract in the period`,
  fields: {
    margin: numberField(msg`Hours`, HOURS),
    side: choiceField(msg`Side`, { over: msg`over`, under: msg`under`, either: msg`over or under` }),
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
          text: msg`${{ hours: hourCount(total / 60) }} on a contract of ${{ due: hourCount(due) }}; ${{ wanted: wantedText(range, weight) }}.`,
          days: daysFrom(member.first, member.last),
          total: 'hours',
        }),
      },
    ]
  },
}
