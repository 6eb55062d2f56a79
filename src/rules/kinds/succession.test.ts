import { expect, test } from 'vitest'
import { marksOf, penaltyOf, sentenceOf, toldOf, wardWith } from '../../testing/one-nurse'
import { FREE, NIGHT } from '../../ward/days'
import { newRule } from '../rule'
import { succession } from './succession'

const never = newRule(succession, { first: ['L'], is: 'never', next: ['E', 'D'] }, 5)
const always = newRule(succession, { first: [NIGHT], is: 'always', next: [NIGHT, FREE] }, 5)

test.each([
  ['EL-EL-D', 0],
  ['LE-LD--', 10],
  ['L|E------', 5],
  ['LE|-------', 0], // wholly past
  ['|------L|D', 5],
  ['E-----L', 0],
])('never: %s costs %i', (row, penalty) => {
  expect(penaltyOf(never, row)).toBe(penalty)
})

test.each([
  ['NN-NA--', 0],
  ['NNL----', 5],
  ['------N', 0], // the next day is unknown
  ['N|E------', 5],
])('always: %s costs %i', (row, penalty) => {
  expect(penaltyOf(always, row)).toBe(penalty)
})

test('nothing counts from after a nurse leaves', () => {
  expect(penaltyOf(never, '|--L|E', { nurse: { leaves: '2027-02-03' } })).toBe(0)
})

test('a shift’s name keeps its case at the start of a sentence', () => {
  const shifts = wardWith([], '-').shifts.map((shift) => ({ ...shift, name: `${shift.code.toLowerCase()}1` }))
  expect(toldOf(never, 'LD', { ward: { shifts } })).toEqual(['l1 followed by d1; this is best avoided.'])
})

test('is put into words', () => {
  expect(sentenceOf(never)).toBe('Late is never followed by Early or Day')
  expect(toldOf(never, 'LD')).toEqual(['Late followed by Day; this is best avoided.'])
  expect(toldOf({ ...always, weight: 'must' }, 'NL')).toEqual(['Night followed by Late; a night or a free day needed.'])
  expect(marksOf(never, 'LLEE')).toBe(' ^^ ')
})
