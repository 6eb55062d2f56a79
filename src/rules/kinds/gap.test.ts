import { expect, test } from 'vitest'
import { marksOf, penaltyOf, sentenceOf, toldOf } from '../../testing/one-nurse'
import { NIGHT } from '../../ward/days'
import { newRule } from '../rule'
import { gap } from './gap'

const rule = newRule(gap, { of: [NIGHT], range: { least: 3, most: 4 } }, 10)

test.each([
  ['NN---NN', 0],
  ['N-EE-N-', 0], // other shifts count as days between
  ['NN--NN-', 10],
  ['N-N--N-', 20], // gaps of 1 and 2
  ['N------', 10], // once, however long it grows
  ['------N', 0], // nothing is known of the run before
  ['--N----', 0], // the next run may begin on the 8th
  ['N-|N---N--', 10],
  ['N---|--N----', 10], // 3 days last month and 2 in this
  ['N-N|---N---', 0], // wholly past
  ['N?|N---N--', 0],
  ['|-----N-|N', 10],
])('%s costs %i', (row, penalty) => {
  expect(penaltyOf(rule, row)).toBe(penalty)
})

test('is put into words', () => {
  expect(sentenceOf(rule)).toBe('Two runs of nights are 3 or 4 days apart')
  expect(toldOf(rule, 'NN-NN--')).toEqual(['1 day between nights; 3 or 4 preferred.'])
  expect(toldOf(rule, 'N------')).toEqual(['6 days without nights; 3 or 4 preferred.'])
  expect(marksOf(rule, 'NN-NN--')).toBe(' ^^^   ')
})
