import { expect, test } from 'vitest'
import { planOf } from '../planning/plan'
import { reportOn } from '../planning/report'
import { scoreRow } from '../problem/scorer'
import { demo } from './demo'

test('its history, leave and promises force no breach', () => {
  const { score, violations } = reportOn(demo())
  expect(violations.filter(({ hard, nurse }) => hard && nurse !== null)).toEqual([])
  expect(score.unfilled).toBe(4 * (5 * 10 + 2 * 7))
})

test('every nurse can go on from last week without a cost that reaches back into it', () => {
  const { problem, periodIndex } = planOf(demo())
  const values = ['', 'E', 'D', 'L', 'N'].map((code) => periodIndex.valueOf(code))
  const openings = values.flatMap((monday) => values.map((tuesday) => [monday, tuesday]))
  const stuck = problem.nurses.flatMap((nurse, index) => {
    const free = openings.some((opening) => {
      const row = Uint8Array.from(periodIndex.dates, (_, day) => opening[day] ?? values[0])
      return scoreRow(nurse, row).breaches.every(({ days }) => days.every((day) => day >= 0))
    })
    return free ? [] : [periodIndex.ward.nurses[index].name]
  })
  expect(stuck).toEqual([])
})

test('last week itself kept every must', () => {
  const lastWeek = { ...demo(), period: { start: '2027-01-25', end: '2027-01-31' }, cover: [] }
  // Contracts are kept over a month, not in each week.
  const rules = lastWeek.rules.filter(({ kind }) => kind !== 'contract-hours')
  expect(reportOn({ ...lastWeek, rules }).violations.filter(({ hard }) => hard)).toEqual([])
})
