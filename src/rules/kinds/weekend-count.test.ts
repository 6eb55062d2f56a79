import { expect, test } from 'vitest'
import { marksOf, penaltyOf, sentenceOf, toldOf } from '../../testing/one-nurse'
import { newRule } from '../rule'
import { weekendCount } from './weekend-count'

const worked = newRule(weekendCount, { range: { most: 1 }, state: 'worked', span: 'period', charge: 'each' }, 10)
const sliding = newRule(weekendCount, { range: { most: 1 }, state: 'worked', span: { weeks: 2 }, charge: 'each' }, 10)
const off = newRule(weekendCount, { range: { least: 2 }, state: 'off', span: 'period', charge: 'each' }, 10)

test.each([
  ['-----EEEEEEE--', 0], // both days are one weekend
  ['-----E-------E', 10],
  ['-----EE-----AA', 0],
  ['-----EE-----E', 10], // the period ends on a Saturday
  ['EE|-----EE-------', 0], // last month's weekend is last month's
])('%s costs %i', (row, penalty) => {
  expect(penaltyOf(worked, row)).toBe(penalty)
})

test('Friday night makes it worked where the ward says so', () => {
  const ward = { weekend: { first: 5, length: 2, nightBefore: true } }
  expect(penaltyOf(worked, '----N-------E-')).toBe(0)
  expect(penaltyOf(worked, '----N-------E-', { ward })).toBe(10)
})

test('a sliding span counts the weekends of last month', () => {
  expect(penaltyOf(sliding, '-E|-----E-')).toBe(10)
  expect(penaltyOf(sliding, '--|-----E-')).toBe(0)
  expect(penaltyOf(sliding, '-----E-------------E-')).toBe(0)
})

test('a weekend off has both days free, and an unknown Sunday may yet be', () => {
  expect(penaltyOf(off, 'EEEEE--EEEEE-A')).toBe(0)
  expect(penaltyOf(off, '------E-------')).toBe(10)
  expect(penaltyOf(off, '-------------')).toBe(0)
})

test('a nurse who joins halfway is owed half, and is told so', () => {
  expect(toldOf(off, '------------E-', { nurse: { joins: '2027-02-08' } })).toEqual([
    '0 weekends off in the period; at least 1 preferred.',
  ])
})

test('is put into words, and names the days worked', () => {
  expect(sentenceOf(sliding)).toBe('Each nurse works at most 1 weekend in any 2 weeks')
  expect(sentenceOf(off)).toBe('Each nurse has at least 2 weekends off in the period')
  expect(toldOf(worked, '-----EE------E')).toEqual(['2 weekends worked in the period; at most 1 preferred.'])
  expect(marksOf(worked, '-----EE------E')).toBe('     ^^      ^')
})

test('a weekend that is known to be worked is not off, and counts once, although one of its days is unknown', () => {
  const least = (state: 'off' | 'worked', amount: number) =>
    newRule(weekendCount, { range: { least: amount }, state, span: 'period', charge: 'each' }, 1)
  expect([penaltyOf(least('off', 1), '-----D'), penaltyOf(least('off', 1), '------')]).toEqual([1, 0])
  expect(penaltyOf(least('worked', 2), '-----D')).toBe(1)
})
