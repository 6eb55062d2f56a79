import { expect, test } from 'vitest'
import { penaltyOf, wardWith } from '../../testing/one-nurse'
import { addDays, type Period } from '../../ward/calendar'
import { NIGHT } from '../../ward/days'
import { count } from '../kinds/count'
import { PeriodIndex } from '../period-index'
import { newRule } from '../rule'
import { earlierPeriods } from './past'

/** Day 0 is 1 February 2027, on which the open period starts. */
const days = (first: number, last: number): Period => ({
  start: addDays('2027-02-01', first),
  end: addDays('2027-02-01', last),
})

test.each<[string, Period[], number[][]]>([
  [
    'the open one begins within a planned one',
    [days(-38, -11), days(-10, 17)],
    [
      [-38, -11],
      [-10, -1],
    ],
  ],
  [
    'days lie between it and a planned one',
    [days(-38, -11)],
    [
      [-38, -11],
      [-10, -8],
      [-7, -1],
    ],
  ],
  [
    'those of a file overlap',
    [days(-20, -1), days(-38, -11), days(-14, -8)],
    [
      [-38, -11],
      [-10, -1],
    ],
  ],
])('the earlier periods hold each day once where %s', (_, plannedPeriods, spans) => {
  const ward = wardWith([], `${'D'.repeat(38)}|-------`, { ward: { plannedPeriods } })
  expect(earlierPeriods(new PeriodIndex(ward)).map(({ first, last }) => [first, last])).toEqual(spans)
})

test('a total is carried only from whole periods of the same length, and from month to month', () => {
  const rule = newRule(count, { of: [NIGHT], range: { least: 2, most: 2 }, span: 'carried', charge: 'each' }, 1)
  const costAfter = (row: string, planned: Period): number =>
    penaltyOf(rule, row, { ward: { plannedPeriods: [planned] } })
  // Four nights in a week are two too many, which leaves none for this one. In two weeks they may have been right.
  expect(costAfter('NNNN---|NN-----', days(-7, -1))).toBe(2)
  expect(costAfter('NNNN----------|NN-----', days(-14, -1))).toBe(0)
  // The first half of a planned fortnight owed no nights of its own.
  expect(costAfter('-------|NN-----', days(-7, 6))).toBe(0)
  expect(costAfter(`${'NNNN'.padEnd(31, '-')}|${'NN'.padEnd(28, '-')}`, days(-31, -1))).toBe(2)
})
