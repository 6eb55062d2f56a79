import { expect, test } from 'vitest'
import { marksOf, penaltyOf, sentenceOf, toldOf } from '../../testing/one-nurse'
import { newRule } from '../rule'
import { wholeWeekend } from './whole-weekend'

const rule = newRule(wholeWeekend, { shifts: 2 }, 1000)
const withFriday = { ward: { weekend: { first: 5, length: 2, nightBefore: true } } }

test.each([
  ['EEEEE--', 0],
  ['-----EL', 0],
  ['-----E-', 1000],
  ['-----E-------N', 2000],
  ['-----E', 0], // Sunday is unknown
  ['|-----E|-', 1000],
])('%s costs %i', (row, penalty) => {
  expect(penaltyOf(rule, row)).toBe(penalty)
})

test('a weekend that began last month counts when its Saturday is known', () => {
  const fromSunday = { start: '2027-02-07' }
  expect(penaltyOf(rule, 'E|--', fromSunday)).toBe(1000)
  expect(penaltyOf(rule, 'E--', fromSunday)).toBe(0)
})

test('Friday night is a weekend shift where the ward says so', () => {
  expect(penaltyOf(rule, '----N--', withFriday)).toBe(1000)
  expect(penaltyOf(rule, '----NN-', withFriday)).toBe(0)
  expect(penaltyOf(rule, '----L--', withFriday)).toBe(0)
})

test('a nurse may leave on a Saturday', () => {
  expect(penaltyOf(rule, '-----E-', { nurse: { leaves: '2027-02-06' } })).toBe(0)
})

test('is put into words, and marks Friday only when it is worked', () => {
  expect(sentenceOf(rule)).toBe('A weekend is either free or has at least 2 shifts')
  expect(toldOf(rule, '-----E-')).toEqual(['1 shift in the weekend; none or at least 2 preferred.'])
  expect(marksOf(rule, '----LE-', withFriday)).toBe('     ^^')
  expect(marksOf(rule, '----N--', withFriday)).toBe('    ^^^')
})
