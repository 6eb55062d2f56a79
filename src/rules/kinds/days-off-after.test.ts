import { expect, test } from 'vitest'
import { marksOf, penaltyOf, sentenceOf, toldOf } from '../../testing/one-nurse'
import { NIGHT } from '../../ward/days'
import { newRule } from '../rule'
import { daysOffAfter } from './days-off-after'

const rule = newRule(daysOffAfter, { after: [NIGHT], days: 3 }, 100)

test.each([
  ['NN---E-', 0],
  ['NN--E--', 100],
  ['N-N-E--', 200], // after each night
  ['EE-E---', 0], // the run did not end with a night
  ['NA-AE--', 0], // leave is time off
  ['-----N-', 0], // the rest may go on next month
  ['N-|E------', 100],
  ['N-E|-------', 0], // wholly past
  ['N?|E------', 0],
  ['|-----N-|E', 100],
])('%s costs %i', (row, penalty) => {
  expect(penaltyOf(rule, row)).toBe(penalty)
})

test('nothing counts from before a nurse joins', () => {
  expect(penaltyOf(rule, 'N-|E--', { nurse: { joins: '2027-02-01' } })).toBe(0)
})

test('is put into words', () => {
  expect(sentenceOf(rule)).toBe('When a run of work ends with a night, each nurse has at least 3 days off')
  expect(toldOf(rule, 'NN-E---')).toEqual(['1 day off between shifts; at least 3 preferred.'])
  expect(marksOf(rule, 'NN-E---')).toBe(' ^^^   ')
})
