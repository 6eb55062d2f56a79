import { expect, test } from 'vitest'
import { penaltyOf, sentenceOf, toldOf } from '../../testing/one-nurse'
import { newRule } from '../rule'
import { contract } from './contract-hours'

const either = newRule(contract, { margin: 4, side: 'either', charge: 'each' }, 1)
const nurse = { hoursPerWeek: 28 }

test('charges each hour beyond the margin', () => {
  expect(penaltyOf(either, 'EEEE---', { nurse })).toBe(0) // 32 hours, just within 24 to 32
  expect(penaltyOf(either, 'EEEEE--', { nurse })).toBe(8)
  expect(penaltyOf(either, 'E------', { nurse })).toBe(16)
})

test('may look at one side only', () => {
  const side = (name: 'over' | 'under') => newRule(contract, { margin: 4, side: name, charge: 'each' }, 1)
  expect(penaltyOf(side('over'), 'E------', { nurse })).toBe(0)
  expect(penaltyOf(side('under'), 'EEEEE--', { nurse })).toBe(0)
})

test('counts leave, and no other month', () => {
  expect(penaltyOf(either, 'EEE|AAE----|EEE', { nurse })).toBe(0)
})

test('is due only for the days on the staff', () => {
  // 3 days of 28 hours a week are 12 hours, so 8 to 16 keep it.
  expect(penaltyOf(either, '----E--', { nurse: { ...nurse, joins: '2027-02-05' } })).toBe(0)
  expect(penaltyOf(either, 'EEE----', { nurse: { ...nurse, leaves: '2027-02-03' } })).toBe(8)
})

test('does not bind a nurse with no contract', () => {
  expect(penaltyOf(either, 'EEEEEEE')).toBe(0)
})

test('is put into words', () => {
  expect(sentenceOf(either)).toBe('Each nurse works at most 4 hours over or under their contract in the period')
  expect(toldOf(either, 'EEEEE--', { nurse })).toEqual(['40 hours on a contract of 28 hours; 24 to 32 preferred.'])
})
