import { msg } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import { sum } from '../../ward/arithmetic'
import { daysFrom } from '../../ward/calendar'
import { isHandedOut } from '../../ward/days'
import { usualMinutes } from '../../ward/duties'
import { choiceField, numberField } from '../fields'
import type { NurseScope, RuleKind } from '../kind'
import { settledCells } from '../measures/attendance'
import { MEASURES, type Burden } from '../measures/burdens'
import { DUST, creditOn } from '../measures/dividing'
import { sharesOf, type Share } from '../measures/shares'
import type { PeriodIndex } from '../period-index'
import { quantityText, wantedText, type Range, type Unit } from '../phrases'
import { boundsOf } from '../windows'

const UNITS: Readonly<Record<Burden, Unit>> = {
  nights: 'night',
  weekends: 'weekend',
  holidays: 'holiday',
  hours: 'hour',
}

/** The minutes of which every total of shifts is a multiple. */
function minuteStep({ ward }: PeriodIndex): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b))
  const lengths = ward.shifts.filter(isHandedOut).map((shift) => usualMinutes(ward, shift))
  return lengths.reduce(divisor, 0) || 1
}

/** The share, rounded both ways to what a roster can hold. */
function rangeOf(burden: Burden, { least, most }: Share, { periodIndex, member }: NurseScope): Required<Range> {
  const step = burden === 'hours' ? periodIndex.cached('minute step', () => minuteStep(periodIndex)) : 1
  const days = burden === 'hours' ? daysFrom(member.first, member.last) : []
  const credit = sum(days.map((day) => creditOn(periodIndex, member, day, settledCells(periodIndex))))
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
  isOfWholePeriod: true,
  usualWeight: 10,
  initial: () => ({ of: 'nights', margin: 1 }),
  summary: (values, blanks): Text =>
    values.margin === 0
      ? msg`${{ who: blanks.who }} has an even share of the ${{ of: blanks.of }} for their contract`
      : evenShare.sentence({ ...blanks, margin: quantityText(values.margin, UNITS[values.of]) }),

  rowLimits({ of, margin }, scope) {
    const { periodIndex, members, member, weight } = scope
    const share = sharesOf(periodIndex, of, members).get(member)
    if (!share) return []
    const { least, most } = rangeOf(of, share, scope)
    const range = { least: Math.max(0, least - margin), most: Math.max(0, most) + margin }
    const { per } = MEASURES[of]
    const wanted = wantedText(range.least > 0 ? range : { most: range.most }, weight)
    return [
      {
        windows: MEASURES[of].windows(periodIndex, member.first, member.last, member),
        // By the square, so that what cannot be shared evenly is at least spread.
        ...boundsOf(range, weight, of === 'hours' ? 'each' : 'squared', per),
        explain: ({ total }) => ({
          text: missText(quantityText(total / per, UNITS[of]), wanted, share.surplus / per),
          days: daysFrom(member.first, member.last),
          total: of === 'holidays' ? 'other' : of,
        }),
      },
    ]
  },
}
