import { expect, test } from 'vitest'
import { marksOf, penaltyOf, sentenceOf, toldOf } from '../../testing/one-nurse'
import { newRule } from '../rule'
import { weekendRuns } from './weekend-runs'

const rule = newRule(weekendRuns, { most: 1 }, 10)
const [ON, HALF, OFF] = ['-----EE', '------E', 'EEEEE--']

test.each([
  [ON + OFF + ON, 0],
  [ON + HALF + OFF, 10], // one day makes a worked weekend
  [ON + ON + ON, 20], // once for each weekend too many
  [`${ON}|${ON}${OFF}`, 10],
  [`${ON}${ON}|${OFF}${ON}`, 0], // wholly past
  [`|${OFF}${ON}|${HALF}`, 10],
  [`???????|${ON}${OFF}`, 0],
])('%s costs %i', (row, penalty) => {
  expect(penaltyOf(rule, row)).toBe(penalty)
})

test('a Friday night counts where the ward says so', () => {
  const weekend = { first: 5, length: 2, nightBefore: true }
  expect(penaltyOf(rule, `----N--${ON}`)).toBe(0)
  expect(penaltyOf(rule, `----N--${ON}`, { ward: { weekend } })).toBe(10)
})

test('is put into words', () => {
  expect(sentenceOf(rule)).toBe('Each nurse works at most 1 weekend in a row')
  expect(toldOf(rule, ON + HALF)).toEqual(['2 weekends in a row; at most 1 preferred.'])
  expect(marksOf(rule, ON + HALF)).toBe('     ^^      ^')
})

test('weekends on both sides of a period that holds none are not charged', () => {
  expect(penaltyOf(newRule(weekendRuns, { most: 1 }, 1), 'DD|---|--DD')).toBe(0)
})
