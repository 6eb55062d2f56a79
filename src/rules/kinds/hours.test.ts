import { expect, test } from 'vitest'
import { brokenBy, penaltyOf, sentenceOf, toldOf } from '../../testing/one-nurse'
import { newRule } from '../rule'
import { hours } from './hours'

const weekly = newRule(hours, { range: { least: 16, most: 36 }, span: 'week', nights: 'counted', charge: 'each' }, 2)
const unlessNights = newRule(
  hours,
  { range: { most: 24 }, span: { weeks: 2 }, nights: 'exempt', charge: 'each' },
  'must',
)

test('charges each hour outside the range', () => {
  expect(penaltyOf(weekly, 'EEEE---')).toBe(0)
  expect(penaltyOf(weekly, 'EEEEE--')).toBe(8) // 40 hours, 4 over
  expect(penaltyOf(weekly, '------N')).toBe(16) // 8 hours, 8 under: a night belongs to the day on which it starts
})

test('a part of an hour counts whole', () => {
  const rule = newRule(hours, { range: { most: 7.5 }, span: 'period', nights: 'counted', charge: 'each' }, 2)
  expect(penaltyOf(rule, 'E--')).toBe(2)
})

test('paid leave counts', () => {
  expect(penaltyOf(weekly, 'AAAEE--')).toBe(8)
})

test('at the ends, known days count and unknown days may yet be worked', () => {
  expect(penaltyOf(weekly, 'EEE|EE--', { start: '2027-02-04' })).toBe(8)
  expect(penaltyOf(weekly, '|EE--|EEE')).toBe(8)
  expect(penaltyOf(weekly, '-----')).toBe(0)
  expect(penaltyOf(weekly, '------')).toBe(16) // Sunday can bring only 8 of the 16 hours
})

test('days before a nurse joins ask for no hours', () => {
  expect(penaltyOf(weekly, '-------', { nurse: { joins: '2027-02-04' } })).toBe(0)
})

test('a night lifts the most where the rule says so', () => {
  expect(brokenBy(unlessNights, 'EEEE---')).toBe(8)
  expect(brokenBy(unlessNights, 'EEEE--N')).toBe(0)
  expect(hours.fault?.({ range: { least: 8 }, span: 'week', nights: 'exempt', charge: 'each' })).toBeDefined()
})

test('is put into words', () => {
  expect(sentenceOf(weekly)).toBe('Each nurse works 16 to 36 hours in each week')
  expect(sentenceOf(unlessNights)).toBe(
    'Each nurse works at most 24 hours in any 2 weeks, unless a night is among them',
  )
  expect(toldOf(unlessNights, 'EEEE---')).toEqual(['32 hours in 2 weeks; at most 24 allowed.'])
})
