import { msg } from '@lingui/core/macro'
import { capitalised } from '../../messages/message'
import { LEAVE, NIGHT } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { choiceField, daysField } from '../fields'
import type { RuleKind } from '../kind'
import { sequencesOf } from '../measures/two-cells'
import { dayText, neededText, unwantedText } from '../phrases'
import { anywhere, ban } from '../windows'

export const succession: RuleKind<{ first: Days; is: 'never' | 'always'; next: Days }> = {
  kind: 'succession',
  topic: 'runs',
  title: msg`What follows a shift`,
  sentence: ({ first, is, next }) => msg`${first} is ${is} followed by ${next}`,
  fields: {
    first: daysField(msg`One day`),
    is: choiceField(msg`Never or always`, { never: msg`never`, always: msg`always` }),
    next: daysField(msg`The next day`),
  },
  initial: () => ({ first: [NIGHT], is: 'never', next: [LEAVE] }),

  rowLimits({ first, is, next }, { periodIndex, member, weight }) {
    const windows = sequencesOf(periodIndex, [first, next], is === 'always').map((sets) => anywhere(member, sets))
    return [
      ban(windows, weight, ({ days, valueOn }) => {
        const [earlier, later] = [days[0], Math.max(...days)].map((day) => periodIndex.textOf(valueOn(day)))
        const wanted = is === 'never' ? unwantedText(weight) : neededText(dayText(periodIndex.ward, next), weight)
        return { text: capitalised(msg`${earlier} followed by ${later}; ${wanted}.`) }
      }),
    ]
  },
}
