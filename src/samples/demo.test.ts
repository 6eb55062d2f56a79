import { expect, test } from 'vitest'
import { reportOn } from '../rules/report'
import { demo } from './demo'

test('its history, leave and promises force no breach', () => {
  const { score, violations } = reportOn(demo())
  expect(violations.filter(({ hard, nurse }) => hard && nurse !== null)).toEqual([])
  expect(score.unfilled).toBe(4 * (5 * 10 + 2 * 7))
})

test('last week itself kept every must', () => {
  const lastWeek = { ...demo(), period: { start: '2027-01-25', end: '2027-01-31' }, cover: [] }
  // Contracts are kept over a month, not in each week.
  const rules = lastWeek.rules.filter(({ kind }) => kind !== 'contract-hours')
  expect(reportOn({ ...lastWeek, rules }).violations.filter(({ hard }) => hard)).toEqual([])
})
