import { daysFrom } from '../../ward/calendar'
import { choiceField, numberField } from '../fields'
import type { NurseScope, RuleKind } from '../kind'
import { MEASURES, sharesOf, type Burden, type Share } from '../measures/shares'
import type { Member } from '../period-index'
import { boundsOf } from '../windows'
import { plural, wantedWords } from '../words'

const UNITS: Readonly<Record<Burden, string>> = {
  nights: 'night',
  weekends: 'weekend',
  holidays: 'holiday',
  hours: 'hour',
}

/** Sums of fractions are not exact, and a share of 2.0000001 is one of 2. */
const DUST = 1e-6

/** By the list of a rule's nurses, which is made anew for each rule and plan. */
const known = new WeakMap<readonly Member[], Map<Member, Share>>()

function shareOf(burden: Burden, { periodIndex, members, member }: NurseScope): Share | undefined {
  const shares = known.get(members) ?? sharesOf(periodIndex, burden, members)
  known.set(members, shares)
  return shares.get(member)
}

export const evenShare: RuleKind<{ of: Burden; margin: number }> = {
  kind: 'even-share',
  topic: 'How much she works',
  title: 'An even share',
  sentence: 'She has an even share of the {of} for her contract, give or take {margin}',
  fields: {
    of: choiceField('What', { nights: 'nights', weekends: 'weekends', holidays: 'public holidays', hours: 'hours' }),
    margin: numberField('Give or take', { min: 0, max: 100, whole: true }),
  },
  usualWeight: 10,
  initial: () => ({ of: 'nights', margin: 1 }),
  summary({ of, margin }, ward): string {
    const share = `She has an even share of the ${evenShare.fields.of.words(of, ward)} for her contract`
    return margin === 0 ? share : `${share}, give or take ${plural(margin, UNITS[of])}`
  },

  rowLimits({ of, margin }, scope) {
    const { periodIndex, member, weight } = scope
    const { share, surplus } = shareOf(of, scope) ?? { share: 0, surplus: 0 }
    if (share === 0) return []
    // A large debt is paid off over several periods, so that no one gets a whole month of nights.
    const limit = of === 'hours' ? share / 10 : Math.max(1, share)
    const target = Math.max(0, share - Math.max(-limit, Math.min(limit, surplus)))
    const range = { least: Math.max(0, Math.floor(target + DUST) - margin), most: Math.ceil(target - DUST) + margin }
    const { per } = MEASURES[of]
    const wanted = wantedWords(range.least > 0 ? range : { most: range.most }, weight)
    const why =
      Math.abs(surplus) < 0.5
        ? 'as her share of what the cover needs'
        : `as she has had ${surplus > 0 ? 'more' : 'less'} than her share`
    return [
      {
        windows: MEASURES[of].windows(periodIndex, member.first, member.last, member),
        // By the square, so that what cannot be shared evenly is at least spread.
        ...boundsOf(range, weight, of === 'hours' ? 'each' : 'squared', per),
        explain: ({ total }) => ({
          text: `${plural(total / per, UNITS[of])}; ${wanted}, ${why}.`,
          days: daysFrom(member.first, member.last),
          total: of === 'holidays' ? 'other' : of,
        }),
      },
    ]
  },
}
