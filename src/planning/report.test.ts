import { expect, test } from 'vitest'
import { Translator } from '../messages/translator'
import { succession } from '../rules/kinds/succession'
import { newRule } from '../rules/rule'
import { setDays } from '../samples/shorthand'
import { wardWith } from '../testing/one-nurse'
import { FREE } from '../ward/days'
import { reportOn } from './report'
import { violationText } from './violation-text'

const avoid = (first: string, next: string, weight: number | 'must') =>
  newRule(succession, { first: [first], is: 'never', next: [next] }, weight)

test('violations come worst first, as data and as a sentence with the nurse and the dates', () => {
  const ward = wardWith([avoid('D', 'E', 1), avoid('L', 'E', 5), avoid('N', 'E', 'must')], 'DELENE-')
  const { violations, hard, score } = reportOn(ward)
  expect(violations.map(({ rule }) => rule)).toEqual(['r3', 'r2', 'r1'])
  expect({ hard, penalty: score.penalty }).toEqual({ hard: 1, penalty: 6 })
  expect(violations[1]).toMatchObject({ nurse: 'ann', dates: ['2027-02-03', '2027-02-04'], hard: false, cost: 5 })
  expect(new Translator('en-GB').say(violationText(ward, violations[1]))).toMatch(
    /^Ann, 3\s?–\s?4 Feb: Late followed by Early; this is best avoided\.$/,
  )
})

test('a rule that is switched off, or is for others, costs nothing', () => {
  const rules = [
    { ...avoid('D', 'E', 1), off: true as const },
    { ...avoid('D', 'E', 1), who: { group: 'others' } },
  ]
  expect(reportOn(wardWith(rules, 'DE')).violations).toEqual([])
})

test('a nurse’s totals are those of the period alone', () => {
  const [ann] = reportOn(wardWith([], 'NN|A-NN-EE|N', { nurse: { hoursPerWeek: 36 } })).nurses
  expect(ann).toMatchObject({ hours: 40, contractHours: 36, nights: 2, weekends: 1 })
})

test.each([
  ['E---EEE', 1],
  ['E-E-EEE', 0],
])('a wish for a stretch is one request: %s grants %i', (row, granted) => {
  const ward = wardWith([], row)
  setDays(ward, 'ann', [2, 3, 4], { requests: [{ wants: 'this', days: [FREE], weight: 20, whole: true }] })
  expect(reportOn(ward).nurses[0]).toMatchObject({ requests: 1, granted })
})
