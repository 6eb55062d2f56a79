import { expect, test } from 'vitest'
import { penaltyOf, sentenceOf, toldOf } from '../../testing/one-nurse'
import { FREE, NIGHT } from '../../ward/days'
import { newRule } from '../rule'
import { sequence } from './sequence'

const rule = newRule(sequence, { first: [NIGHT], second: [FREE], third: ['E', 'D'] }, 7)

test.each([
  ['N-L-N--', 0],
  ['N-E-NAD', 14], // leave is a free day too
  ['-E---N-', 0], // neither end is known to complete it
  ['N|-E-----', 7],
  ['N-E|-------', 0], // wholly past
  ['N?|E------', 0],
  ['|------N|-D', 7],
])('%s costs %i', (row, penalty) => {
  expect(penaltyOf(rule, row)).toBe(penalty)
})

test('is put into words', () => {
  expect(sentenceOf(rule)).toBe('Never a night, then a free day, then Early or Day')
  expect(toldOf(rule, 'N-E')).toEqual(['Night, a day off, Early; this is best avoided.'])
})
