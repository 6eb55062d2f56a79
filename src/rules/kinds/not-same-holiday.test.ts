import { expect, test } from 'vitest'
import { say } from '../../messages/translator'
import { reportOn } from '../../planning/report'
import { wardWith } from '../../testing/one-nurse'
import { changeCell } from '../../ward/cells'
import { newRule } from '../rule'
import { notSameHoliday } from './not-same-holiday'

/** The period begins on Good Friday 2027. */
function told(
  row: string,
  holidays: Record<string, string>,
  earlier: Record<string, string>,
  start = '2027-03-26',
): string[] {
  const ward = wardWith([newRule(notSameHoliday, {}, 'must')], row, { start })
  ward.holidays = Object.entries(holidays).map(([date, name]) => ({ date, name }))
  for (const [date, code] of Object.entries(earlier)) changeCell(ward, { nurse: 'ann', date }, { code })
  return reportOn(ward).violations.map(({ message }) => say(message))
}

const EASTER = { '2026-04-06': 'easter monday', '2027-03-29': 'Easter Monday' }

test('a holiday that moves is known by its name', () => {
  expect(told('---D', EASTER, { '2026-04-06': 'L' })).toEqual([
    'Easter Monday: works both April 6, 2026 and March 29, 2027; this is not allowed.',
  ])
  expect(told('---D', EASTER, { '2026-03-29': 'L' })).toEqual([])
  expect(told('DDD-', EASTER, { '2026-04-06': 'L' })).toEqual([])
})

test('a night into either holiday works it, and leave does not', () => {
  expect(told('--N-', EASTER, { '2026-04-05': 'N' })).toHaveLength(1)
  expect(told('--N', EASTER, { '2026-04-06': 'D' })).toHaveLength(1)
  expect(told('---A', EASTER, { '2026-04-06': 'D' })).toEqual([])
  expect(told('---D', EASTER, { '2026-04-06': 'AL' })).toEqual([])
})

test('with no such name last year, the date decides', () => {
  expect(told('---D', { '2027-03-29': 'Fair' }, { '2026-03-29': 'D' })).toHaveLength(1)
  expect(told('D', { '2028-02-29': '' }, { '2027-02-28': 'D' }, '2028-02-29')).toHaveLength(1)
})

test('two days of one name are told apart by their dates', () => {
  const days = ['2026-12-25', '2026-12-26', '2027-12-25', '2027-12-26']
  const christmas = Object.fromEntries(days.map((date) => [date, 'Christmas']))
  expect(told('-D', christmas, { '2026-12-25': 'D' }, '2027-12-25')).toEqual([])
  expect(told('-D', christmas, { '2026-12-26': 'D' }, '2027-12-25')).toHaveLength(1)
})
