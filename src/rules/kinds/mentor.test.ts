import { expect, test } from 'vitest'
import { say } from '../../messages/translator'
import { reportOnRows } from '../../testing/some-nurses'
import { newRule } from '../rule'
import { mentor } from './mentor'

const rule = newRule(mentor, { nurses: ['bea', 'cas'] }, 5, { who: { nurse: 'ann' } })

test.each([
  ['EL-A', 'E-NN', '-L--', 0], // either mentor will do, and they may work alone
  ['E--N', 'L---', '---E', 10], // on the first and the last day
  ['E|--L-|N', '-|--L-|-', '-|----|-', 0], // other months are not charged
])('%s with mentors on %s and %s costs %i', (Ann, Bea, Cas, penalty) => {
  expect(reportOnRows(rule, { Ann, Bea, Cas }).score.penalty).toBe(penalty)
})

test('marks the student’s cell, and names who is missing', () => {
  const [violation] = reportOnRows({ ...rule, weight: 'must' }, { Ann: '-L', Bea: '-E', Cas: '--' }).violations
  expect(violation).toMatchObject({ hard: true, unfilled: 0, cells: [{ nurse: 'ann', date: '2027-02-02' }] })
  expect(say(violation.message)).toBe('Works Late without Bea or Cas; this is not allowed.')
})
