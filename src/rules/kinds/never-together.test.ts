import { expect, test } from 'vitest'
import { say } from '../../messages/translator'
import { reportOnRows } from '../../testing/some-nurses'
import { newRule } from '../rule'
import { neverTogether } from './never-together'

const ann = { who: { nurse: 'ann' } }
const onShift = newRule(neverTogether, { on: 'shift', nurses: ['bea'] }, 5, ann)
const onDay = newRule(neverTogether, { on: 'day', nurses: ['bea'] }, 5, ann)

test.each([
  ['EL-A', 'LE-A', 0, 10], // being off or on leave together is no meeting
  ['E--N', 'E--N', 10, 10], // on the first and the last day
  ['EE|-L--|N', 'EE|L---|N', 0, 0], // other months are not charged
])('%s beside %s costs %i by shift and %i by day', (Ann, Bea, byShift, byDay) => {
  expect(reportOnRows(onShift, { Ann, Bea }).score.penalty).toBe(byShift)
  expect(reportOnRows(onDay, { Ann, Bea }).score.penalty).toBe(byDay)
})

test('a pair is charged once when the rule holds for both', () => {
  const rule = newRule(neverTogether, { on: 'shift', nurses: ['ann', 'bea'] }, 5)
  expect(reportOnRows(rule, { Ann: 'E', Bea: 'E' }).score.penalty).toBe(5)
})

test('as a must it is broken, not unfilled, and marks the cells of both', () => {
  const { score, violations } = reportOnRows({ ...onShift, weight: 'must' }, { Ann: '-L', Bea: '-L', Cas: '-L' })
  expect(score).toEqual({ broken: 1, unfilled: 0, penalty: 0 })
  expect(say(violations[0].message)).toBe('Both work Late; this is not allowed.')
  expect(violations[0].cells).toEqual(['ann', 'bea'].map((nurse) => ({ nurse, date: '2027-02-02' })))
})
