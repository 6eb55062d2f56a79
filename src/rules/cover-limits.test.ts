import { expect, test } from 'vitest'
import { say } from '../messages/translator'
import { reportOn } from '../planning/report'
import { wardWith, writeRow } from '../testing/one-nurse'
import { USUAL_COVER_WEIGHTS } from '../ward/cover'
import type { CoverLine, Need, Ward } from '../ward/schema'

/** Ann is senior, and Bea is not. */
function reportFor(need: Need, [ann, bea]: [string, string], more: Partial<CoverLine> = {}, rest: Partial<Ward> = {}) {
  const weekdays = Array.from({ length: 7 }, () => need)
  const line = { id: 'line', counts: { shifts: ['E'] }, weekdays, weights: USUAL_COVER_WEIGHTS, ...more }
  const nurses = [
    { id: 'ann', name: 'Ann', groups: ['senior'] },
    { id: 'bea', name: 'Bea', groups: [] },
  ]
  const groups = [{ id: 'senior', name: 'Senior' }]
  const ward = wardWith([], ann, { ward: { nurses, groups, cover: [line], ...rest } })
  writeRow(ward, 'bea', bea)
  return reportOn(ward)
}

test('too few are unfilled shifts, and too many break a must', () => {
  const { score, violations, cover } = reportFor({ least: 1, most: 1 }, ['E-E', '--E'])
  expect(score).toEqual({ broken: 1, unfilled: 1, penalty: 0 })
  expect(violations.map(({ message }) => say(message))).toEqual(['2 nurses; at most 1 allowed.', '0 of 1 nurse.'])
  expect(cover).toMatchObject([{ id: 'line', heads: [1, 0, 2] }])
})

test('each head off the preferred number is charged to the cover, at that day’s weight', () => {
  const dates = { '2027-02-02': { preferred: 2, weights: { underPreferred: 7 } } }
  const { coverPenalty, violations } = reportFor({ preferred: 1 }, ['E-E', '--E'], { dates })
  expect(coverPenalty).toBe(24) // 2 × 7 on Tuesday, 10 on Wednesday
  expect(violations.map(({ message }) => say(message))).toEqual(['0 nurses; 2 preferred.', '2 nurses; 1 preferred.'])
})

test('a date goes before a holiday, and a holiday before the weekday', () => {
  const holidays = ['2027-02-02', '2027-02-03'].map((date) => ({ date, name: 'Carnival' }))
  const line = { holidays: { least: 2 }, dates: { '2027-02-03': { least: 4 } } }
  expect(reportFor({ least: 1 }, ['---', '---'], line, { holidays }).score.unfilled).toBe(1 + 2 + 4)
})

test('a group’s line counts only its members', () => {
  const { cover } = reportFor({ least: 1 }, ['E--', 'EE-'], { group: 'senior' })
  expect(cover[0]).toMatchObject({ heads: [1, 0, 0] })
})

test('a line for times counts those on duty throughout, last night’s shift included', () => {
  const during = (start: string, end: string) => ({ counts: { during: { start, end } } })
  expect(reportFor({}, ['N|N--', '-N-'], during('02:00', '06:00')).cover[0].heads).toEqual([1, 1, 1])
  expect(reportFor({}, ['EDL', 'DDA'], during('15:00', '17:00')).cover[0].heads).toEqual([1, 2, 1])
})
