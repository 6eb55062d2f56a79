import { expect, test } from 'vitest'
import { reportOn } from '../../planning/report'
import { brokenBy, marksOf, toldOf, wardWith } from '../../testing/one-nurse'
import { changeCell } from '../../ward/cells'
import { newRule, type NewRule } from '../rule'
import { restDayInReturn } from './rest-day-in-return'

function after(within: number, worked: 'sunday' | 'holiday' | 'either' = 'sunday'): NewRule {
  return newRule(restDayInReturn, { worked, within, side: 'after' }, 'must')
}

const TUESDAY = { ward: { holidays: [{ date: '2027-02-09', name: 'Carnival' }] } }

test('the day off must come in time', () => {
  expect(brokenBy(after(3), '------DDD-D')).toBe(0)
  expect(toldOf(after(2), '------DDD-D')).toEqual([
    '1 Sunday worked, with no day off in return within 2 days; 1 needed.',
  ])
  const around = newRule(restDayInReturn, { worked: 'sunday', within: 2, side: 'before-or-after' }, 'must')
  expect(brokenBy(around, '-----DDDD-D')).toBe(0)
  expect(brokenBy(around, '----DDDDD-D')).toBe(1)
})

test('a night works the day that it runs into, unless days off begin when it ends', () => {
  expect(marksOf(after(2), '-----N-DD')).toBe('     ^   ')
  expect(brokenBy(after(2), '------N-D')).toBe(1)
  for (const row of ['-----N-DD', '------N-D'])
    expect(brokenBy(after(2), row, { ward: { daysOffBegin: 'night-end' } })).toBe(0)
})

test('leave, a Sunday and a holiday are no days in return, and an unknown day may be one', () => {
  expect(brokenBy(after(2), '------DAA')).toBe(1)
  expect(brokenBy(after(7), '------DDDDDDD-')).toBe(1)
  expect(brokenBy(after(2), '------DD-', TUESDAY)).toBe(1)
  expect(brokenBy(after(2), '------DD')).toBe(0)
  expect(brokenBy(after(2), '------DN')).toBe(1)
})

test('sickness on the day off does not take it away', () => {
  const ward = wardWith([after(2)], '------DDA')
  changeCell(ward, { nurse: 'ann', date: '2027-02-09' }, { insteadOf: '' })
  expect(reportOn(ward).score.broken).toBe(0)
})

test('each day worked needs a day of its own', () => {
  expect(toldOf(after(4, 'either'), '------DDD-DDD', TUESDAY)).toEqual([
    '2 Sundays or holidays worked, with 1 day off in return within 4 days; 2 needed.',
  ])
  expect(brokenBy(after(4, 'either'), '------DDD-D-D', TUESDAY)).toBe(0)
  expect(brokenBy(after(4, 'holiday'), '------DDD-DDD', TUESDAY)).toBe(0)
  expect(brokenBy(after(4, 'holiday'), '------DDDDDDD', TUESDAY)).toBe(1)
})

test('a day in the past is owed once, and spent once', () => {
  // The Monday went to the first Sunday, so the second needs a day by this Saturday.
  expect(brokenBy(after(6), 'D-DDDDDD|DDDDDD-')).toBe(1)
  const around = newRule(restDayInReturn, { worked: 'sunday', within: 6, side: 'before-or-after' }, 'must')
  expect(brokenBy(around, 'DDDDDDD-DDDDDD|DDDDDD-')).toBe(1)
  expect(brokenBy(around, 'DDDDDD--DDDDDD|DDDDDD-')).toBe(0)
  expect(brokenBy(after(6), 'DDDDDDD-|DDDDDD-')).toBe(0)
})
