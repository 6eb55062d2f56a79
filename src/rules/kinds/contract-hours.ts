import { msg } from '@lingui/core/macro'
import * as z from 'zod/mini'
import type { Text } from '../../messages/message'
import type { Charge } from '../../problem/limits'
import { sum } from '../../ward/arithmetic'
import { balanceBefore } from '../../ward/balance'
import { daysFrom, isWithin } from '../../ward/calendar'
import { firstDateIn } from '../../ward/on-date'
import { HOURS, chargeField, choiceField, numberField, scaleSchema } from '../fields'
import type { NurseScope, RuleKind } from '../kind'
import { contractHours, minuteWindows } from '../measures/paid-hours'
import { hourCount, wantedText } from '../phrases'
import { boundsOf } from '../windows'

type Contract = {
  margin: number
  side: 'over' | 'under' | 'either'
  charge: Charge
  carry?: boolean
  /** The most hours of the balance that one period makes up. */
  step?: number
}

export const contract: RuleKind<Contract> = {
  kind: 'contract-hours',
  topic: 'workload',
  title: msg`Hours against the contract`,
  sentence: ({ who, margin, side, carry, step }) =>
    msg`${who} works at most ${margin} ${side} their contract in the period, ${carry} ${step}`,
  fields: {
    margin: numberField(msg`Hours`, HOURS),
    side: choiceField(msg`Side`, { over: msg`over`, under: msg`under`, either: msg`over or under` }),
    carry: {
      label: msg`Balance`,
      input: { type: 'switch', on: msg`evening out their balance`, off: msg`whatever their balance` },
      schema: z.optional(z.boolean()),
      text: (carry) => (carry ? msg`evening out their balance` : msg`whatever their balance`),
    },
    step: {
      label: msg`Most hours evened out in a period`,
      input: { type: 'step' },
      needs: 'carry',
      schema: z.optional(scaleSchema(HOURS)),
      text: (step) => (step === undefined ? msg`at once` : msg`by at most ${{ hours: hourCount(step) }} a period`),
    },
    charge: chargeField,
  },
  initial: () => ({ margin: 8, side: 'either', charge: 'each' }),
  summary: ({ carry }, { who, margin, side }) =>
    carry ? undefined : msg`${who} works at most ${margin} ${side} their contract in the period`,

  rowLimits({ margin, side, charge, carry, step = Infinity }, scope) {
    const { periodIndex, member, weight } = scope
    const hoursDue = contractHours(periodIndex, member)
    if (hoursDue === undefined) return []
    const balance = carry ? balanceOf(scope) : 0
    const evened = Math.max(-step, Math.min(step, balance))
    const due = Math.max(0, hoursDue - evened)
    const range = {
      least: side === 'over' ? undefined : Math.max(0, due - margin),
      most: side === 'under' ? undefined : due + margin,
    }
    return [
      {
        windows: minuteWindows(periodIndex, member.first, member.last, member),
        ...boundsOf(range, weight, charge, 60),
        explain: ({ total }) => ({
          text: missText(hourCount(total / 60), hoursDue, balance, evened, wantedText(range, weight, 'hour')),
          days: daysFrom(member.first, member.last),
          total: 'hours',
        }),
      },
    ]
  },
}

/** In hours: what the period begins with, and what is corrected or paid out in it. It falls to the nurse's first days. */
function balanceOf({ periodIndex: { known, members }, member }: NurseScope): number {
  if (member.first > members[member.index].first) return 0
  const nurse = known.nurses[member.index]
  const adjustments = nurse.adjustments?.filter(({ on }) => isWithin(known.period, on)) ?? []
  const start = firstDateIn(nurse, known.period)
  return (
    balanceBefore(known, nurse, start) / 60 + sum(adjustments.flatMap(({ on, hours }) => (on >= start ? hours : [])))
  )
}

function missText(hours: Text, hoursDue: number, whole: number, evened: number, wanted: Text): Text {
  const [due, balance] = [hourCount(hoursDue), hourCount(Math.abs(evened))]
  if (Math.abs(evened) < 1 / 120) return msg`${hours} on a contract of ${due}; ${wanted}.`
  const all = hourCount(Math.abs(whole))
  if (whole > evened + 1 / 120)
    return msg`${hours} on a contract of ${due}, less ${balance} of the ${all} worked ahead; ${wanted}.`
  if (whole < evened - 1 / 120)
    return msg`${hours} on a contract of ${due}, and ${balance} of the ${all} owed from before; ${wanted}.`
  return evened > 0
    ? msg`${hours} on a contract of ${due}, less ${balance} worked ahead; ${wanted}.`
    : msg`${hours} on a contract of ${due}, and ${balance} owed from before; ${wanted}.`
}
