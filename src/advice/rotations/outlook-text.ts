// What the planner is told of the musts that some nurses' rotation will break.
import { msg } from '@lingui/core/macro'
import { periodText, type Text } from '../../messages/message'
import { ruleNameOf } from '../../planning/violation-text'
import type { Period } from '../../ward/calendar'
import type { Ward } from '../../ward/schema'
import { grouped } from '../grouped'
import type { Outlook } from './outlook'

export interface ToldBreach {
  readonly rule: string
  /** The first period in which it is broken. */
  readonly period: Period
  readonly text: Text
}

/** One for each rule, the earliest first. */
export function breachesOf(ward: Ward, { periods, breaches }: Outlook, nurses: readonly string[]): ToldBreach[] {
  const theirs = breaches.filter(({ nurse }) => nurses.includes(nurse))
  return grouped(theirs, ({ rule }) => [rule]).map((alike) => {
    const [{ rule, message: example, periods: own }] = alike
    const [count, total] = [new Set(alike.flatMap((breach) => breach.periods)).size, periods.length]
    const [name, first] = [ruleNameOf(ward, { rule }), periodText(periods[own[0]])]
    const text =
      count === 1
        ? msg`Will break “${name}” in ${first}. ${example}`
        : msg`Will break “${name}” in ${count} of ${total} periods, first in ${first}. ${example}`
    return { rule, period: periods[own[0]], text }
  })
}

export function keptText({ periods }: Outlook): Text {
  return msg`Keeps every must in each period up to ${{ last: periodText(periods[periods.length - 1]) }}.`
}
