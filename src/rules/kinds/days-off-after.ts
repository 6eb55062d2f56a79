import { daysFrom } from '../../ward/calendar'
import { FREE, NIGHT, WORK } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { RUN_DAYS, daysField, numberField } from '../fields'
import type { RuleKind } from '../kind'
import { anywhere, ban, repeated } from '../windows'
import { plural, wantedWords } from '../words'

export const daysOffAfter: RuleKind<{ after: Days; days: number }> = {
  kind: 'days-off-after',
  topic: 'Rest',
  title: 'Days off after a run',
  sentence: 'When a run of work ends with {after}, she has at least {days} off',
  fields: { after: daysField('Last shift'), days: numberField('Days off', RUN_DAYS) },
  initial: () => ({ after: [NIGHT], days: 2 }),
  work: ({ days: off }, days) => (days + off) * off * off,

  rowLimits({ after, days }, { periodIndex, member, weight }) {
    const tooFew = daysFrom(1, days - 1).map((off) =>
      anywhere(member, [periodIndex.set(after), ...repeated(periodIndex.set([FREE]), off), periodIndex.set([WORK])]),
    )
    return [
      ban(tooFew, weight, (finding) => ({
        text: `${plural(finding.days.length - 2, 'day')} off between shifts; ${wantedWords({ least: days }, weight)}.`,
      })),
    ]
  },
}
