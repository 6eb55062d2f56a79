import { expect, test } from 'vitest'
import { brokenBy, marksOf, penaltyOf, sentenceOf, toldOf } from '../../testing/one-nurse'
import { NIGHT, WORK } from '../../ward/days'
import { newRule } from '../rule'
import { count } from './count'

const twoNights = newRule(count, { range: { most: 2 }, of: [NIGHT], span: 'period', charge: 'each' }, 10)
const weekly = newRule(count, { range: { least: 3, most: 4 }, of: [WORK], span: 'week', charge: 'each' }, 10)
const sliding = newRule(count, { range: { most: 2 }, of: [NIGHT], span: { days: 4 }, charge: 'each' }, 10)

test('charges each one too many', () => {
  expect(penaltyOf(twoNights, 'NN--EEE')).toBe(0)
  expect(penaltyOf(twoNights, 'NN---NN')).toBe(20) // 4 nights, 2 too many
  expect(brokenBy({ ...twoNights, weight: 'must' }, 'NN---NN')).toBe(2)
})

test.each([
  ['once', 10],
  ['each', 30],
  ['squared', 90],
] as const)('charged %s, 3 too many cost %i', (charge, penalty) => {
  const rule = newRule(count, { range: { most: 2 }, of: [NIGHT], span: 'period', charge }, 10)
  expect(penaltyOf(rule, 'NNN--NN')).toBe(penalty)
})

test('the period does not count its neighbours', () => {
  expect(penaltyOf(twoNights, 'NNN|NN-----|NNN')).toBe(0)
})

test('each calendar week stands alone', () => {
  expect(penaltyOf(weekly, 'EEEEE--E------')).toBe(30) // 1 over in the first week, 2 under in the second
})

test('a week that began last month counts its known days, and gives unknown ones the benefit of the doubt', () => {
  const fromThursday = { start: '2027-02-04' }
  expect(penaltyOf(weekly, 'EEE|EE--', fromThursday)).toBe(10) // 5 shifts
  expect(penaltyOf(weekly, '---|E---', fromThursday)).toBe(20) // 1 shift
  expect(penaltyOf(weekly, 'E---', fromThursday)).toBe(0)
})

test('a week that ends next month may still reach its least', () => {
  expect(penaltyOf(weekly, '----')).toBe(0) // 3 days to come
  expect(penaltyOf(weekly, '-----')).toBe(10) // only 2 to come
})

test('a sliding span sees both neighbours, and is not charged again where the unknown begins', () => {
  expect(penaltyOf(sliding, 'NNN----')).toBe(10)
  expect(penaltyOf(sliding, 'NN|-N-----')).toBe(10)
  expect(penaltyOf(sliding, '|-----N-|NN')).toBe(10)
  expect(penaltyOf(sliding, 'NN--N--')).toBe(0)
})

test('a nurse who joins or leaves owes a share of the least', () => {
  const rule = newRule(count, { range: { least: 8 }, of: [WORK], span: 'period', charge: 'each' }, 10)
  expect(penaltyOf(rule, '-------EEEE---', { nurse: { joins: '2027-02-08' } })).toBe(0)
  expect(toldOf(rule, 'EEE-----------', { nurse: { leaves: '2027-02-07' } })).toEqual([
    '3 shifts in the period; at least 4 preferred.',
  ])
})

test('is put into words', () => {
  expect(sentenceOf(weekly)).toBe('Each nurse has 3 or 4 shifts in each week')
  expect(sentenceOf({ ...sliding, fields: { ...sliding.fields, range: { most: 1 } } })).toBe(
    'Each nurse has at most 1 night in any 4 days',
  )
  expect(toldOf(weekly, 'E------')).toEqual(['1 shift in a week; 3 or 4 preferred.'])
  expect(marksOf(sliding, '-N-NN--')).toBe(' ^ ^^  ')
})

test.each([
  ['NNN----|NN-----', 10], // 1 too many last week, so 1 is allowed now
  ['NNN----|N------', 0],
  ['N------|NNN----', 10], // a night saved is no licence for more
  ['NNN----NN-----|NN-----', 10], // it is owed until it is made up
  ['NNN----N------|NN-----', 0],
  ['-------|N------', 10], // 1 short of the least, so 2 are due
  ['???----|N------', 0], // the unknown days may have had it
])('with what is carried over, %s costs %i', (row, penalty) => {
  const carried = newRule(count, { range: { least: 1, most: 2 }, of: [NIGHT], span: 'carried', charge: 'each' }, 10)
  expect(penaltyOf(carried, row)).toBe(penalty)
})
