import { msg } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import { gcd } from '../../problem/gcd'
import { sum } from '../../ward/arithmetic'
import { daysFrom } from '../../ward/calendar'
import { isHandedOut } from '../../ward/days'
import { usualMinutes } from '../../ward/duties'
import { holdsOn } from '../../ward/on-date'
import { choiceField, numberField } from '../fields'
import type { NurseScope, RuleKind } from '../kind'
import { settledCells } from '../measures/attendance'
import { MEASURES, type Burden } from '../measures/burdens'
import { DUST, creditOn, overtimeOn } from '../measures/dividing'
import { sharesOf, type Share } from '../measures/shares'
import type { PeriodIndex, StaffMember } from '../period-index'
import { quantityText, wantedText, type Range, type Unit } from '../phrases'
import { boundsOf } from '../windows'

const UNITS: Readonly<Record<Burden, Unit>> = {
  nights: 'night',
  weekends: 'weekend',
  holidays: 'holiday',
  hours: 'hour',
}

/** By a rule's list of nurses, which is made anew whenever its limits are. */
const sharesByRule = new WeakMap<NurseScope['members'], ReadonlyMap<StaffMember, Share>>()

/** The minutes of which every total of shifts is a multiple. */
function minuteStep({ known, dates }: PeriodIndex): number {
  const lengths = known.shifts
    .filter(isHandedOut)
    .flatMap((shift) => dates.filter((date) => holdsOn(shift, date)).map((date) => usualMinutes(known, shift, date)))
  return lengths.reduce(gcd, 0) || 1
}

/** The share, rounded both ways to what a roster can hold on these days. */
function rangeOf(
  burden: Burden,
  { least, most }: Share,
  { periodIndex, member }: NurseScope,
  days: readonly number[],
): Required<Range> {
  const step = burden === 'hours' ? periodIndex.cached('minute step', () => minuteStep(periodIndex)) : 1
  const settledOn = (day: number): number =>
    creditOn(periodIndex, periodIndex.members[member.index], day, settledCells(periodIndex)) +
    overtimeOn(periodIndex, member, day)
  const credit = burden === 'hours' ? sum(days.map(settledOn)) : 0
  const { per } = MEASURES[burden]
  return {
    least: Math.floor((step * Math.floor(least / step + DUST) + credit) / per),
    most: Math.ceil((step * Math.ceil(most / step - DUST) + credit) / per),
  }
}

function missText(found: Text, wanted: Text, surplus: number): Text {
  if (Math.abs(surplus) < 0.5) return msg`${found}; ${wanted}, as a share of what the cover needs.`
  return surplus > 0
    ? msg`${found}; ${wanted}, after more than a fair share earlier.`
    : msg`${found}; ${wanted}, after less than a fair share earlier.`
}

export const evenShare: RuleKind<{ of: Burden; margin: number }> = {
  kind: 'even-share',
  topic: 'workload',
  title: msg`An even share`,
  sentence: ({ who, of, margin }) =>
    msg`${who} has an even share of the ${of} for their contract, give or take ${margin}`,
  fields: {
    of: choiceField(msg`What`, {
      nights: msg`nights`,
      weekends: msg`weekends`,
      holidays: msg`public holidays`,
      hours: msg`hours`,
    }),
    margin: numberField(msg`Give or take`, { min: 0, max: 100, whole: true }),
  },
  usualWeight: 10,
  initial: () => ({ of: 'nights', margin: 1 }),
  summary: (values, blanks): Text =>
    values.margin === 0
      ? msg`${{ who: blanks.who }} has an even share of the ${{ of: blanks.of }} for their contract`
      : evenShare.sentence({ ...blanks, margin: quantityText(values.margin, UNITS[values.of]) }),

  rowLimits({ of, margin }, scope) {
    const { periodIndex, members, member, weight } = scope
    const shares = sharesByRule.get(members) ?? sharesOf(scope, of)
    sharesByRule.set(members, shares)
    const share = shares.get(periodIndex.members[member.index])
    // A nurse has one share, for all the days on which the rule binds.
    const runs = members.filter(({ index }) => index === member.index)
    if (!share || runs[0] !== member) return []
    const days = runs.flatMap(({ first, last }) => daysFrom(first, last))
    const { least, most } = rangeOf(of, share, scope, days)
    const range = { least: Math.max(0, least - margin), most: Math.max(0, most) + margin }
    const { per } = MEASURES[of]
    const wanted = wantedText(range.least > 0 ? range : { most: range.most }, weight)
    return [
      {
        windows: runs.flatMap(({ first, last }) => MEASURES[of].windows(periodIndex, first, last, member)),
        // By the square, so that what cannot be shared evenly is at least spread.
        ...boundsOf(range, weight, of === 'hours' ? 'each' : 'squared', per),
        explain: ({ total }) => ({
          text: missText(quantityText(total / per, UNITS[of]), wanted, share.surplus / per),
          days,
          total: of === 'holidays' ? 'other' : of,
        }),
      },
    ]
  },
}
