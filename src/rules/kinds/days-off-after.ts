import { msg, plural } from '@lingui/core/macro'
import { daysFrom } from '../../ward/calendar'
import { FREE, NIGHT, WORK } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { RUN_DAYS, daysField, numberField } from '../fields'
import type { RuleKind } from '../kind'
import { wantedText } from '../phrases'
import { anywhere, ban, repeated } from '../windows'

export const daysOffAfter: RuleKind<{ after: Days; days: number }> = {
  kind: 'days-off-after',
  topic: 'rest',
  title: msg`Days off after a run`,
  sentence: ({ after, who, days }) => msg`When a run of work ends with ${after}, ${who} has at least ${days} off`,
  fields: { after: daysField(msg`Last shift`), days: numberField(msg`Days off`, RUN_DAYS) },
  initial: () => ({ after: [NIGHT], days: 2 }),
  work: ({ days: off }, days) => (days + off) * off * off,

  rowLimits({ after, days }, { periodIndex, member, weight }) {
    const tooFew = daysFrom(1, days - 1).map((off) =>
      anywhere(member, [periodIndex.set(after), ...repeated(periodIndex.set([FREE]), off), periodIndex.set([WORK])]),
    )
    return [
      ban(tooFew, weight, (finding) => {
        const [count, wanted] = [finding.days.length - 2, wantedText({ least: days }, weight)]
        return { text: msg`${plural(count, { one: '# day', other: '# days' })} off between shifts; ${wanted}.` }
      }),
    ]
  },
}
