import { expect, test } from 'vitest'
import { brokenBy, marksOf, penaltyOf, toldOf, wardWith } from '../../testing/one-nurse'
import { newRule, type NewRule } from '../rule'
import { freeSundays } from './free-sundays'

function atLeast(least: number, span: 'year' | '52-weeks' = 'year'): NewRule {
  return newRule(freeSundays, { least, span }, 'must')
}

const WORKED = '------D'

test('unknown Sundays and those on leave are free, and one that a night runs into is not', () => {
  const row = '------D------A-----N-'
  expect(brokenBy(atLeast(50), row)).toBe(0)
  expect(toldOf(atLeast(51), row)).toEqual(['At most 50 free Sundays in 2027; at least 51 needed.'])
  expect(marksOf(atLeast(51), row)).toBe('      ^            ^ ')
  expect(brokenBy(atLeast(51), row, { ward: { daysOffBegin: 'night-end' } })).toBe(0)
  expect(brokenBy(atLeast(52), '-----N')).toBe(1)
})

test('the year counts from January, and 52 weeks from further back', () => {
  // January 2027 has five Sundays and December 2026 four. With this week's, that leaves 46 of the year and 42 of 52 weeks.
  const row = `${WORKED.repeat(9)}|${WORKED}`
  expect([46, 47].map((least) => brokenBy(atLeast(least), row))).toEqual([0, 1])
  expect(brokenBy(atLeast(42, '52-weeks'), row)).toBe(0)
  // Ten Sundays in a row lie in 43 runs of 52.
  expect(brokenBy(atLeast(43, '52-weeks'), row)).toBe(43)
  expect(toldOf(atLeast(43, '52-weeks'), row)).toEqual(['At most 42 free Sundays in 52 weeks; at least 43 needed.'])
})

test('a period is not charged for what it could not make up', () => {
  expect(brokenBy(atLeast(52), `${WORKED.repeat(4)}|-------`)).toBe(0)
  expect(brokenBy(atLeast(52), `${WORKED.repeat(4)}|${WORKED}`)).toBe(1)
})

test('a period that spans the new year is held to both, and a year may have 53 Sundays', () => {
  expect(brokenBy(atLeast(52), WORKED.repeat(2), { start: '2026-12-21' })).toBe(2)
  // 2028 ends on its 53rd Sunday.
  expect(brokenBy(atLeast(52), WORKED, { start: '2028-12-25' })).toBe(0)
  expect(brokenBy(atLeast(52), `|${WORKED}|${'-'.repeat(357)}${WORKED}`, { start: '2027-12-27' })).toBe(1)
})

test('a Saturday shift takes the Sunday from the date on which its times reach into it', () => {
  const { shifts } = wardWith([], '-')
  shifts[2].changes = [{ from: '2027-02-08', times: { start: '17:00', end: '01:00' } }]
  const rule = newRule(freeSundays, { least: 52, span: 'year' }, 1)
  expect(penaltyOf(rule, '-----L------L-', { ward: { shifts } })).toBe(1)
})
