// Whom a rule binds in the period, and on which days.
import { OFF } from '../problem/values'
import { daysFrom } from '../ward/calendar'
import { holdsOn } from '../ward/on-date'
import type { RuleScope } from './kind'
import { isOwnDay, runsAmong, type PeriodIndex, type StaffMember } from './period-index'
import { appliesTo, type NewRule } from './rule'

export function bindsOn(periodIndex: PeriodIndex, rule: NewRule, member: StaffMember, day: number): boolean {
  return holdsOn(rule, periodIndex.dateOf(day)) && appliesTo(rule, periodIndex.termsOn(member, day))
}

/**
 * The nurses whom it binds. One who is bound for only part of the period stands here once for each run of such days, as if
 * that were the period. The other days are still known.
 */
export function membersBound(periodIndex: PeriodIndex, rule: NewRule): StaffMember[] {
  return periodIndex.members.flatMap((member) => {
    const { first, last, index } = member
    if (first > last) return []
    const isSteady = !rule.from && !rule.until && !periodIndex.known.nurses[index].changes
    if (isSteady) return bindsOn(periodIndex, rule, member, first) ? member : []
    const days = daysFrom(first, last).filter((day) => bindsOn(periodIndex, rule, member, day))
    if (days.length > last - first) return member
    // A limit may ask only whether such a day is known. The scorer reads what it holds.
    const outside = (day: number): number => (isOwnDay(member, day) ? OFF : member.outside(day))
    return runsAmong(days).map(([from, to]) => ({ ...member, first: from, last: to, outside }))
  })
}

export function scopeOf(periodIndex: PeriodIndex, rule: NewRule): RuleScope {
  const { weight, from, carriesFrom = from } = rule
  const always = { ...rule, from: undefined, until: undefined }
  return {
    periodIndex,
    weight,
    members: membersBound(periodIndex, rule),
    carriesFrom,
    appliesOn: (member, day) => bindsOn(periodIndex, always, member, day),
  }
}
