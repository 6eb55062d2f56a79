import { expect, test } from 'vitest'
import { brokenBy, marksOf, penaltyOf, sentenceOf, toldOf, wardWith } from '../../testing/one-nurse'
import { WORK } from '../../ward/days'
import { newRule } from '../rule'
import { restHours } from './rest-hours'

const atLeast = (hours: number) => newRule(restHours, { after: [WORK], hours, exception: null }, 10)
const excepted = newRule(restHours, { after: [WORK], hours: 11, exception: { hours: 9, onceInDays: 7 } }, 'must')

test.each([
  ['EEDDLLNN', 0],
  ['LE-LD---', 20], // 8 hours and 9 hours
  ['NL------', 10], // 07:00 to 14:00, across midnight
  ['NE------', 10],
  ['LA-LAE--', 0],
  ['L|E-------', 10],
  ['LE|--------', 0], // wholly past
  ['|-------L|E', 10],
  ['E------L', 0],
])('with 11 hours, %s costs %i', (row, penalty) => {
  expect(penaltyOf(atLeast(11), row)).toBe(penalty)
})

test('a rest of exactly the hours keeps it, also across a day off', () => {
  expect(penaltyOf(atLeast(24), 'N-E')).toBe(0)
  expect(penaltyOf(atLeast(24.5), 'N-E')).toBe(10)
})

test('hours that are no exact fraction still mean whole minutes', () => {
  const shifts = wardWith([], '-').shifts.map((shift) =>
    shift.code === 'E' ? { ...shift, times: { start: '07:20', end: '16:00' } } : shift,
  )
  expect(penaltyOf(atLeast(500 / 60), 'LE', { ward: { shifts } })).toBe(0) // 23:00 to 07:20
})

test('the night on which the clocks go forward is an hour shorter', () => {
  // Late then Day leaves 9 hours, but only 8 before Sunday 28 March.
  expect(toldOf(atLeast(9), 'LDLDLD', { start: '2027-03-25' })).toEqual([
    '8 hours of rest between Late and Day; at least 9 hours preferred.',
  ])
  expect(marksOf(atLeast(9), 'LDLDLD', { start: '2027-03-25' })).toBe('  ^^  ')
})

test('the night on which the clocks go back is an hour longer', () => {
  // Late then Early leaves 8 hours, but 9 before Sunday 31 October.
  expect(marksOf(atLeast(9), 'LELELE', { start: '2027-10-28' })).toBe('^^  ^^')
})

test('nothing counts from before a nurse joins', () => {
  expect(penaltyOf(atLeast(11), 'L|E-', { nurse: { joins: '2027-02-01' } })).toBe(0)
})

test('the exception allows one shorter rest in its days, and never a still shorter one', () => {
  expect(brokenBy(excepted, 'LD-----LD')).toBe(0)
  expect(toldOf(excepted, 'LD----LD-')).toEqual(['2 rests under 11 hours in 7 days; at most 1 allowed.'])
  expect(brokenBy(excepted, 'LD--|LD-------')).toBeGreaterThan(0)
  expect(brokenBy(excepted, 'LE-------')).toBe(1)
})

test('is put into words', () => {
  expect(sentenceOf(atLeast(11))).toBe('After any shift each nurse rests at least 11 hours')
  expect(sentenceOf(excepted)).toBe('After any shift each nurse rests at least 11 hours, or 9 hours once in 7 days')
  expect(toldOf(excepted, 'NE')).toEqual(['No rest between Night and Early; at least 11 hours needed.'])
})
