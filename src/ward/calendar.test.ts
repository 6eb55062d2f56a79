import { expect, test } from 'vitest'
import { addDays, datesOf, daysBetween, isIsoDate, weekdayOf } from './calendar'

test('only real dates in ISO form are dates', () => {
  expect(['2028-02-29', '2027-02-29', '2027-2-1', '01/02/2027'].map(isIsoDate)).toEqual([true, false, false, false])
})

test('days are counted across months, years and clock changes', () => {
  expect(addDays('2027-01-01', -1)).toBe('2026-12-31')
  expect(daysBetween('2027-03-27', '2027-03-29')).toBe(2)
  expect(datesOf({ start: '2028-02-28', end: '2028-03-01' })).toEqual(['2028-02-28', '2028-02-29', '2028-03-01'])
})

test('the week starts on Monday', () => {
  expect(['2027-02-01', '2027-02-07'].map(weekdayOf)).toEqual([0, 6])
})
