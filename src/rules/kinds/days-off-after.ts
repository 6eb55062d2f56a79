import { msg, plural } from '@lingui/core/macro'
import { without } from '../../problem/values'
import { daysFrom } from '../../ward/calendar'
import { FREE, NIGHT, WORK } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { RUN_DAYS, daysField, numberField } from '../fields'
import type { RuleKind } from '../kind'
import { dutiesNamed, shapesOf } from '../measures/two-cells'
import { countedText, wantedText } from '../phrases'
import { anywhere, ban, repeated } from '../windows'

export const daysOffAfter: RuleKind<{ after: Days; days: number }> = {
  kind: 'days-off-after',
  topic: 'rest',
  title: msg`Days off after a run`,
  sentence: ({ after, who, days }) => msg`When a run of work ends with ${after}, ${who} has at least ${days} off`,
  fields: { after: daysField(msg`Last shift`), days: numberField(msg`Days off`, RUN_DAYS) },
  initial: () => ({ after: [NIGHT], days: 2 }),
  summary: ({ after, days }, blanks, ward) =>
    days === 1
      ? msg`After a run of ${{ shifts: countedText(ward, after) }} ${{ who: blanks.who }} has at least 1 day off`
      : undefined,
  work: ({ days: off }, days) => (days + off) * off * off,

  rowLimits({ after, days }, { periodIndex, member, weight }) {
    const last = dutiesNamed(periodIndex, after)
    const [free, work] = [periodIndex.set([FREE]), periodIndex.starting([WORK])]
    const tooFew = daysFrom(1, days - 1).flatMap((off) =>
      shapesOf(periodIndex, last).map((end) => [...end, ...repeated(free, off), work]),
    )
    // Day work may go on into other work, but one day off can only mean that it does not.
    const [before, next] =
      days === 1
        ? [last, without(work, last)]
        : [without(last, periodIndex.setBut([NIGHT])), without(without(work, last), periodIndex.set([NIGHT]))]
    const none = next.members.length > 0 ? shapesOf(periodIndex, before).map((end) => [...end, next]) : []
    const windows = [...tooFew, ...none].map((sets) => anywhere(member, sets))
    return [
      ban(windows, weight, ({ days: found, valueOn }) => {
        const count = found.length - (periodIndex.shiftOf(valueOn(found[0]))?.tail === undefined ? 2 : 3)
        const wanted = wantedText({ least: days }, weight)
        if (count > 0)
          return { text: msg`${plural(count, { one: '# day', other: '# days' })} off between shifts; ${wanted}.` }
        const [from, to] = [found[0], Math.max(...found)].map((day) => periodIndex.textOf(valueOn(day)))
        return { text: msg`No day off between ${from} and ${to}; ${wanted}.` }
      }),
    ]
  },
}
