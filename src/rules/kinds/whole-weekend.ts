import { msg, plural } from '@lingui/core/macro'
import type { Window } from '../../problem/limits'
import { WEEK } from '../../ward/calendar'
import { numberField } from '../fields'
import { LIMIT_WORK, type RuleKind } from '../kind'
import { weekendsTouching, type Weekend } from '../measures/weekends'
import { neededText } from '../phrases'
import { at, ban } from '../windows'

export const wholeWeekend: RuleKind<{ shifts: number }> = {
  kind: 'whole-weekend',
  topic: 'weekends',
  title: msg`Whole weekends`,
  sentence: ({ shifts }) => msg`A weekend is either free or has at least ${shifts}`,
  fields: { shifts: numberField(msg`Shifts`, { min: 2, max: 4, whole: true, unit: 'shift' }) },
  initial: () => ({ shifts: 2 }),
  work: (_, days) => (days / WEEK + 1) * LIMIT_WORK,

  rowLimits({ shifts }, { periodIndex, member, weight }) {
    return weekendsTouching(periodIndex, member.first, member.last).map((weekend) =>
      ban(brokenWays(weekend, shifts), weight, ({ days, valueOn }) => {
        const worked = days.filter((day, index) => weekend.on[index].has[valueOn(day)])
        const [count, wanted] = [worked.length, neededText(msg`none or at least ${shifts}`, weight)]
        return {
          text: msg`${plural(count, { one: '# shift', other: '# shifts' })} in the weekend; ${wanted}.`,
          days: days.filter((day, index) => index > 0 || !periodIndex.ward.weekend.nightBefore || worked.includes(day)),
        }
      }),
    )
  },
}

/** Every way to work some of a weekend's days, but fewer than `shifts`. The bits of a way are its days. */
function brokenWays({ start, on, off }: Weekend, shifts: number): Window[] {
  const ways = Array.from({ length: 2 ** on.length }, (_, way) => on.map((_set, day) => Boolean((way >> day) & 1)))
  return ways
    .filter((way) => way.includes(true) && way.filter(Boolean).length < shifts)
    .map((way) =>
      at(
        start,
        way.map((works, day) => (works ? on[day] : off[day])),
      ),
    )
}
