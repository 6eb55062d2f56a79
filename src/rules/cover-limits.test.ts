import { expect, test } from 'vitest'
import { say } from '../messages/translator'
import { reportOn, type Report } from '../planning/report'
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

const during = (start: string, end: string) => ({ counts: { during: { start, end } } })
const told = ({ violations }: Report) => violations.map(({ dates, message }) => `${dates[0].slice(8)} ${say(message)}`)

test('a line by the clock shows the fewest on duty at any minute, last night’s shift included', () => {
  expect(reportFor({}, ['N|N--', '-N-'], during('02:00', '06:00')).cover[0].heads).toEqual([1, 1, 1])
  expect(reportFor({}, ['EDL', 'DDA'], during('15:00', '17:00')).cover[0].heads).toEqual([1, 2, 1])
})

test('two shifts provide it together, and a gap is told with its times', () => {
  // Early is 07–16, Day 08–17 and Late 14–23.
  const report = reportFor({ least: 1 }, ['EE-', 'LD-'], during('08:00', '20:00'))
  expect(told(report)).toEqual([
    '02 From 17:00 to 20:00, 0 of 1 nurse.',
    '03 From 08:00 to 14:00, 0 of 1 nurse.',
    '03 From 17:00 to 20:00, 0 of 1 nurse.',
  ])
  expect(report.open).toBe(3)
})

test('a most holds at every minute but those of a handover', () => {
  const [early, , late] = wardWith([], '-').shifts
  const shifts = [early, late, { ...early, code: 'M', times: { start: '10:00', end: '12:00' } }]
  const report = reportFor({ most: 1 }, ['EEL', 'LML'], during('08:00', '20:00'), { shifts })
  expect(told(report)).toEqual([
    '02 From 10:00 to 12:00, 2 nurses; at most 1 allowed.',
    '03 From 16:00 to 20:00, 2 nurses; at most 1 allowed.',
  ])
  expect(report.cover[0].heads).toEqual([1, 2, 2])
})

test('the morning after the last night is this period’s, and the first morning is not', () => {
  const line = during('00:00', '06:00')
  expect(told(reportFor({ least: 1 }, ['NN-', '---'], line))).toEqual(['03 On the next day, 0 of 1 nurse.'])
  expect(told(reportFor({ least: 1 }, ['-|NNN', '---'], line))).toEqual([])
})

test('a time that no shift reaches is unfilled, and the rest is still asked for', () => {
  const { shifts } = wardWith([], '-')
  const report = reportFor({ least: 1 }, ['-', '-'], during('06:00', '08:00'), { shifts: shifts.slice(0, 1) })
  expect(told(report)).toEqual(['01 From 06:00 to 07:00, 0 of 1 nurse.', '01 From 07:00 to 08:00, 0 of 1 nurse.'])
})

test('a benchmark counts only those whose one shift spans the times', () => {
  expect(reportFor({ least: 1 }, ['E', 'L'], during('08:00', '20:00'), { benchmark: true }).score.unfilled).toBe(1)
})

test('a nurse who has left is no cover', () => {
  const nurses = [
    { id: 'ann', name: 'Ann', groups: [], leaves: '2027-02-01' },
    { id: 'bea', name: 'Bea', groups: [] },
  ]
  expect(reportFor({}, ['EE', '--'], {}, { nurses }).cover[0].heads).toEqual([1, 0])
})
