import { expect, test } from 'vitest'
import { marksOf, penaltyOf, sentenceOf, toldOf } from '../../testing/one-nurse'
import { ANY_DAY, DAY_OFF, NIGHT, WORK } from '../../ward/days'
import { newRule } from '../rule'
import { pattern } from './pattern'

type Fields = ReturnType<typeof pattern.initial>

const [off, work] = [{ is: [DAY_OFF] }, { is: [WORK] }]
const rule = (strips: Fields['strips'], more: Partial<Fields> = {}) =>
  newRule(pattern, { strips, range: { most: 0 }, stretch: {}, charge: 'each', ...more }, 10)
const single = rule([{ days: [off, work, off] }])

test.each([
  ['-EE--LL', 0],
  ['-E-E-E-', 30], // overlaps count
  ['E-----E', 0], // unknown days fit nothing
  ['-|E------', 10],
  ['-E-|-------', 0], // wholly past
  ['|------E|-', 10],
])('a pattern that is never wanted: %s costs %i', (row, penalty) => {
  expect(penaltyOf(single, row)).toBe(penalty)
})

test('neither "any day" nor "not" fits an unknown day, though "not" fits a day off', () => {
  expect(penaltyOf(rule([{ days: [work, { is: [ANY_DAY] }] }]), '--E')).toBe(0)
  expect(penaltyOf(rule([{ days: [work, { not: [NIGHT] }] }]), 'E-E')).toBe(10)
})

test('nothing fits before a nurse joins', () => {
  expect(penaltyOf(single, '--E----', { nurse: { joins: '2027-02-03' } })).toBe(0)
})

test('a pattern with an allowance lies within the period', () => {
  const pairs = rule([{ days: [work, work] }], { range: { most: 1 }, charge: 'squared' })
  expect(penaltyOf(pairs, 'EE|EEEE---|E')).toBe(40) // 3 pairs, 2 too many
})

test('a stretch must hold the whole of it', () => {
  const pairs = rule([{ days: [work, work] }], { stretch: { from: 2, to: 4 } })
  expect(penaltyOf(pairs, 'EEEEEEE')).toBe(20) // days 2–3 and 3–4
})

test('it may be pinned to a weekday or to a day', () => {
  expect(penaltyOf(rule([{ days: [work, off], on: { weekday: 5 } }]), 'E----E------E-')).toBe(20)
  expect(penaltyOf(rule([{ days: [work], on: { day: 3 } }]), 'EEEEEEE')).toBe(10)
  expect(penaltyOf(rule([{ days: [work], on: { day: 9 } }]), '|EEEEEEE|EE')).toBe(0)
})

test('amounts make a workload', () => {
  const strips = [
    { days: [{ is: ['E'] }], amount: 2 },
    { days: [{ is: ['N'] }], amount: 5 },
  ]
  const load = rule(strips, { range: { least: 10 } })
  expect(penaltyOf(load, 'EN-L---')).toBe(30) // 2 + 5 is 3 short
  expect(toldOf(load, 'EN-L---')).toEqual(['A workload of 7; at least 10 preferred.'])
})

test('is put into words, with its label', () => {
  expect(sentenceOf(single)).toBe('Never “a day off, then any shift, then a day off”')
  expect(sentenceOf(rule([{ days: [{ is: [NIGHT] }] }], { range: { most: 1 }, stretch: { to: 7 } }))).toBe(
    'Each nurse has at most 1 night from day 1 to day 7',
  )
  expect(toldOf({ ...single, label: 'No single shifts' }, '-E-')).toEqual([
    'A day off, Early, a day off; this is best avoided. (No single shifts)',
  ])
  expect(marksOf(single, 'EE-E-EE')).toBe('  ^^^  ')
})

test('a nurse who joins owes a share of the least', () => {
  const rule = newRule(
    pattern,
    { strips: [{ days: [{ is: ['D'] }] }], range: { least: 5 }, stretch: {}, charge: 'each' },
    1,
  )
  expect(penaltyOf(rule, '-------', { nurse: { joins: '2027-02-03' } })).toBe(3) // 5 × 5/7, rounded down
})
