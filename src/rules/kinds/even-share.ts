import { msg } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import { daysFrom } from '../../ward/calendar'
import { choiceField, numberField } from '../fields'
import type { NurseScope, RuleKind } from '../kind'
import { MEASURES, sharesOf, type Burden, type Share } from '../measures/shares'
import { quantityText, wantedText, type Unit } from '../phrases'
import { boundsOf } from '../windows'

const UNITS: Readonly<Record<Burden, Unit>> = {
  nights: 'night',
  weekends: 'weekend',
  holidays: 'holiday',
  hours: 'hour',
}

/** Sums of fractions are not exact, and a share of 2.0000001 is one of 2. */
const DUST = 1e-6

function shareOf(burden: Burden, { periodIndex, members, member }: NurseScope): Share | undefined {
  const key = `shares of ${burden} among ${members.map(({ index }) => index).join()}`
  return periodIndex.cached(key, () => sharesOf(periodIndex, burden, members)).get(member)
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
    const { periodIndex, member, weight } = scope
    const { share, surplus } = shareOf(of, scope) ?? { share: 0, surplus: 0 }
    if (share === 0) return []
    // A large debt is paid off over several periods, so that no one gets a whole month of nights.
    const limit = of === 'hours' ? share / 10 : Math.max(1, share)
    const target = Math.max(0, share - Math.max(-limit, Math.min(limit, surplus)))
    const range = { least: Math.max(0, Math.floor(target + DUST) - margin), most: Math.ceil(target - DUST) + margin }
    const { per } = MEASURES[of]
    const wanted = wantedText(range.least > 0 ? range : { most: range.most }, weight)
    return [
      {
        windows: MEASURES[of].windows(periodIndex, member.first, member.last, member),
        // By the square, so that what cannot be shared evenly is at least spread.
        ...boundsOf(range, weight, of === 'hours' ? 'each' : 'squared', per),
        explain: ({ total }) => ({
          text: missText(quantityText(total / per, UNITS[of]), wanted, surplus),
          days: daysFrom(member.first, member.last),
          total: of === 'holidays' ? 'other' : of,
        }),
      },
    ]
  },
}
