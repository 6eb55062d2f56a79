import { LEAVE, NIGHT } from '../../ward/days'
import type { Days } from '../../ward/schema'
import { choiceField, daysField } from '../fields'
import type { RuleKind } from '../kind'
import { anywhere, ban } from '../windows'
import { dayWords, sentenceCase, unwantedWords } from '../words'

export const succession: RuleKind<{ first: Days; is: 'never' | 'always'; next: Days }> = {
  kind: 'succession',
  topic: 'Runs and sequences',
  title: 'What follows a shift',
  sentence: '{first} is {is} followed by {next}',
  fields: {
    first: daysField('One day'),
    is: choiceField('Never or always', { never: 'never', always: 'always' }),
    next: daysField('The next day'),
  },
  initial: () => ({ first: [NIGHT], is: 'never', next: [LEAVE] }),

  rowLimits({ first, is, next }, { periodIndex, member, weight }) {
    const unwanted = is === 'never' ? periodIndex.set(next) : periodIndex.setBut(next)
    return [
      ban([anywhere(member, [periodIndex.set(first), unwanted])], weight, ({ days, valueOn }) => {
        const [earlier, later] = days.map((day) => periodIndex.wordsFor(valueOn(day)))
        const wanted =
          is === 'never'
            ? unwantedWords(weight)
            : `${dayWords(periodIndex.ward, next)} ${weight === 'must' ? 'needed' : 'preferred'}`
        return { text: `${sentenceCase(periodIndex.ward, earlier)} followed by ${later}; ${wanted}.` }
      }),
    ]
  },
}
