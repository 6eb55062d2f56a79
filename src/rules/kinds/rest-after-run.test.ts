import { expect, test } from 'vitest'
import { marksOf, penaltyOf, sentenceOf, toldOf } from '../../testing/one-nurse'
import { NIGHT } from '../../ward/days'
import { newRule } from '../rule'
import { restAfterRun } from './rest-after-run'

const atLeast = (hours: number) => newRule(restAfterRun, { length: 2, of: [NIGHT], hours }, 10)

test.each([
  ['NN--E--', 0], // Wednesday 07:00 to Friday 07:00 is 48 hours
  ['NN-L---', 10], // 31 hours
  ['NN-N---', 10], // 40 hours
  ['NNN-E--', 10], // one run, one charge
  ['-N-E---', 0], // a single night is no run
  ['NNNNN--', 0],
  ['-----NN', 0],
  ['NN|-E-----', 10],
  ['N|N-E----', 10],
  ['N-E----', 0], // the day before is unknown
  ['NN-E|-------', 0], // wholly past
  ['|-----NN|-E', 10],
])('with 42 hours, %s costs %i', (row, penalty) => {
  expect(penaltyOf(atLeast(42), row)).toBe(penalty)
})

test('a clock change within the rest counts', () => {
  expect(penaltyOf(atLeast(48), 'NN--E')).toBe(0)
  expect(penaltyOf(atLeast(48), 'NN--E', { start: '2027-03-25' })).toBe(10) // Saturday to Monday is 47 hours
})

test('nothing counts from before a nurse joins', () => {
  expect(penaltyOf(atLeast(42), 'N|N-E', { nurse: { joins: '2027-02-01' } })).toBe(0)
})

test('is put into words', () => {
  expect(sentenceOf(atLeast(42))).toBe('After 2 or more nights in a row each nurse rests at least 42 hours')
  expect(toldOf(atLeast(42), 'NN-L')).toEqual([
    '31 hours of rest between Night and Late; at least 42 hours preferred after a run of nights.',
  ])
  expect(marksOf(atLeast(42), 'NNN-L-')).toBe('  ^^^ ')
})
