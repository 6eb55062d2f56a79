import { expect, test } from 'vitest'
import { brokenBy, marksOf, penaltyOf, sentenceOf, toldOf } from '../../testing/one-nurse'
import { NIGHT, WORK } from '../../ward/days'
import { newRule } from '../rule'
import { runLength } from './run-length'

const nights = newRule(runLength, { of: [NIGHT], range: { least: 2, most: 3 } }, 10)
const work = newRule(runLength, { of: [WORK], range: { most: 3 } }, 'must')

test.each([
  ['-NN-NNN-', 0],
  ['-N--N-E-', 20], // two single nights
  ['-EN-----', 10], // another shift ends a run too
  ['-NNNNNN-', 10], // one run, however long
  ['NNNN----', 10],
  ['----NNNN', 10],
  ['N------N', 0], // either may go on in the unknown
])('%s costs %i', (row, penalty) => {
  expect(penaltyOf(nights, row)).toBe(penalty)
})

test.each([
  ['-|N---', 10],
  ['-N|N---', 0],
  ['-N|----', 10], // this month could have gone on with it
  ['-N-|----', 0], // wholly past
  ['-NN|NN--', 10],
  ['NNNNN|N---', 10], // too long already, and made longer
  ['NNNNN|----', 0],
  ['|---N|-', 10],
  ['|---N|NNN', 10],
  ['|----|NNNN', 0],
])('with its neighbours, %s costs %i', (row, penalty) => {
  expect(penaltyOf(nights, row)).toBe(penalty)
})

test('a must counts each day too many, and is told once', () => {
  expect(brokenBy(work, '-EEDDL-')).toBe(2)
  expect(toldOf(work, '-EEDDL-')).toEqual(['5 shifts in a row; at most 3 allowed.'])
})

test('leave is not work', () => {
  expect(brokenBy(work, 'EEEAEEE')).toBe(0)
})

test('a run that touches the first or last day on the staff is not short', () => {
  expect(penaltyOf(nights, '--N--N-', { nurse: { joins: '2027-02-03', leaves: '2027-02-06' } })).toBe(0)
})

test('is put into words, and marks the run', () => {
  expect(sentenceOf(nights)).toBe('A run of nights lasts 2 or 3 days')
  expect(toldOf(nights, '-N-')).toEqual(['A single night; 2 or 3 in a row preferred.'])
  expect(marksOf(nights, '-N-NNNNN-')).toBe(' ^ ^^^^^ ')
})
