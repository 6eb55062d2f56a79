import { msg } from '@lingui/core/macro'
import { WORK } from '../../ward/days'
import { choiceField, nursesField } from '../fields'
import { LIMIT_WORK, type RuleKind } from '../kind'
import { eachShift, membersAmong } from '../measures/pairs'
import { unwantedText } from '../phrases'

export const neverTogether: RuleKind<{ on: 'shift' | 'day'; nurses: string[] }> = {
  kind: 'never-together',
  topic: 'colleagues',
  title: msg`Never together`,
  sentence: ({ who, on, nurses }) => msg`${who} never works ${on} as ${nurses}`,
  fields: {
    on: choiceField(msg`When`, { shift: msg`the same shift`, day: msg`on the same day` }),
    nurses: nursesField(msg`Apart from`),
  },
  initial: (ward) => ({ on: 'shift', nurses: ward.nurses.slice(-1).map(({ id }) => id) }),
  isPersonal: true,
  work: ({ on, nurses }, days, { shifts }) => days * nurses.length * (on === 'day' ? 1 : shifts.length) * LIMIT_WORK,

  coverLimits({ on, nurses }, { periodIndex, members, weight }) {
    const others = membersAmong(periodIndex, nurses)
    const pairs = members.flatMap((one) =>
      others
        // Two who are each the other's other are one pair.
        .filter((other) => !(members.includes(other) && others.includes(one) && other.index <= one.index))
        .map((other) => [one.index, other.index]),
    )
    const duties =
      on === 'day' ? [{ values: periodIndex.set([WORK]), name: msg`the same day` }] : eachShift(periodIndex)
    return pairs.flatMap((pair) =>
      periodIndex.dates.flatMap((_, day) =>
        duties.map(({ values, name }) => ({
          day,
          terms: [{ nurses: pair, day, values, sign: 1 as const }],
          most: { amount: 1, weight },
          explain: () => ({ text: msg`Both work ${name}; ${{ unwanted: unwantedText(weight) }}.` }),
        })),
      ),
    )
  },
}
