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
  ['D', 'E', 'L', 0], // 08–17 is spanned by 07–16 and 14–23 together
  ['D', 'E', '-', 5], // alone from 16:00
  ['D', '-', '-', 10], // 08–14, which Early would fill, and 16–17, which Late would
])('%s with mentors on %s and %s costs %i', (Ann, Bea, Cas, penalty) => {
  expect(reportOnRows(rule, { Ann, Bea, Cas }).score.penalty).toBe(penalty)
})

test('marks the student’s cell, and names who is missing', () => {
  const [violation] = reportOnRows({ ...rule, weight: 'must' }, { Ann: '-L', Bea: '-E', Cas: '--' }).violations
  expect(violation).toMatchObject({ hard: true, unfilled: 0, cells: [{ nurse: 'ann', date: '2027-02-02' }] })
  expect(say(violation.message)).toBe('Works Late without Bea or Cas at 17:00; this is not allowed.')
})
