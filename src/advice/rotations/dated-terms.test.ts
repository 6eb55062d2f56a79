import { expect, test } from 'vitest'
import { judgePattern } from '../../planning/cycle-report'
import { runLength } from '../../rules/kinds/run-length'
import { PeriodIndex } from '../../rules/period-index'
import { newRule, type NewRule } from '../../rules/rule'
import { changeRuleFrom } from '../../rules/rule-history'
import { finished } from '../../slicing/finished'
import { smallWard } from '../../testing/small-ward'
import { setWeekdays } from '../../ward/cover-edits'
import { changeLineFrom } from '../../ward/cover-history'
import { WORK } from '../../ward/days'
import { addRotation } from '../../ward/rotation-edits'
import type { Ward } from '../../ward/schema'
import { patternCover } from './cover'
import { likeGroups } from './groups'
import { outlookOf } from './outlook'

const FIVE_DAYS = [['E', 'E', 'E', 'E', 'E', '', '']]
const runsOf = (most: number): NewRule => {
  const ward = smallWard({ Ada: '-' }, '')
  return newRule(runLength, { ...runLength.initial(ward), of: [WORK], range: { most } }, 'must')
}

/** February, in which runs were of at most `before` days, and are of `after` from the date. */
function changing(before: number, after: number, from: string): Ward {
  const ward = smallWard({ Ada: '-'.repeat(28), Bo: '-'.repeat(28) }, 'E', [runsOf(before)])
  changeRuleFrom(ward, 'r1', runsOf(after), from)
  return ward
}

test('a pattern is judged by the version of a rule with which the period ends', () => {
  const broken = (ward: Ward): number => judgePattern(new PeriodIndex(ward), 'ada', FIVE_DAYS).broken
  expect(broken(changing(4, 5, '2027-02-15'))).toBe(0)
  expect(broken(changing(3, 4, '2027-02-15'))).toBe(1)
  expect(broken(changing(5, 4, '2027-03-01'))).toBe(0)
})

test('the outlook holds each period to the version of its time', () => {
  const ward = { ...changing(4, 5, '2027-03-01'), period: { start: '2027-02-01', end: '2027-02-28' } }
  addRotation(ward, FIVE_DAYS, [{ nurse: 'ada', week: 0 }], 'firm')
  expect(finished(outlookOf(ward)).breaches.map(({ periods }) => periods)).toEqual([[0]])
})

test('a pattern’s cover is that of the present line, and a leaver gives none', () => {
  const ward = changing(5, 5, '2027-02-15')
  changeLineFrom(ward, ward.cover[0].id, (line) => setWeekdays(line, [0], { least: 3, most: 3 }), '2027-02-15')
  ward.nurses[1].leaves = '2027-02-10'
  const places = ['ada', 'bo'].map((nurse) => ({ nurse, week: 0 }))
  const lines = patternCover(new PeriodIndex(ward), [{ weeks: FIVE_DAYS, places }])
  expect(lines.map(({ given, least }) => [given[0], least[0]])).toEqual([[1, 3]])
})

test('nurses are alike by their present contracts', () => {
  const ward = changing(5, 5, '2027-02-15')
  expect(likeGroups(ward)).toEqual([['ada', 'bo']])
  ward.nurses[1].changes = [{ from: '2027-01-01', hoursPerWeek: 12 }]
  expect(likeGroups(ward)).toEqual([['ada'], ['bo']])
})
