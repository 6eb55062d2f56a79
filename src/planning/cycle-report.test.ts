import { expect, test } from 'vitest'
import { say } from '../messages/translator'
import { freeSundays } from '../rules/kinds/free-sundays'
import { restDayInReturn } from '../rules/kinds/rest-day-in-return'
import { weeklyRest } from '../rules/kinds/weekly-rest'
import { PeriodIndex } from '../rules/period-index'
import { newRule, numbered } from '../rules/rule'
import { dutchIcu } from '../samples/dutch-icu'
import { twelveHour } from '../samples/twelve-hour'
import { weeksOf } from '../testing/weeks'
import { judgePattern } from './cycle-report'
import { ruleNameOf } from './violation-text'

test('Table 5 of Brucker and others breaks no must and costs 5, for Late and then Early over a week’s end', () => {
  const judged = judgePattern(new PeriodIndex(dutchIcu()), 'bram', weeksOf('DDLLL-- --DDNNN ---EEDD LL---LL EELL---'))
  expect(judged).toMatchObject({ broken: 0, penalty: 5 })
  expect(judged.violations).toMatchObject([{ days: [27, 28] }])
  expect(ruleNameOf(dutchIcu(), judged.violations[0])).toBe('Late then Early')
})

test('the same fault is found once when it lies on the seam', () => {
  const judged = judgePattern(new PeriodIndex(dutchIcu()), 'bram', weeksOf('EELL--- DDLLL-- --DDNNN ---EEDD LL---LL'))
  expect(judged.violations).toMatchObject([{ days: [0, 34], cost: 5 }])
})

test('a sliding rule wraps: three nights in four weeks are six in some five', () => {
  const { violations } = judgePattern(new PeriodIndex(dutchIcu()), 'bram', weeksOf('DDLL--- --DDNNN ---EEDD LL-----'))
  expect(violations.filter(({ hard }) => hard).map(({ message }) => say(message))).toEqual([
    expect.stringMatching(/^6 nights/),
  ])
})

test('a number for the period is held to its share of a cycle of another length', () => {
  const fortnight = 'DDN--DD --NN---'
  const ward = twelveHour()
  const hardIn = (weeks: string) => judgePattern(new PeriodIndex(ward), ward.nurses[0].id, weeksOf(weeks)).broken
  expect(hardIn(fortnight)).toBe(0)
  expect(hardIn(`${fortnight} ${fortnight}`)).toBe(0)
  // 13 days off, where twice 7 are due.
  expect(hardIn(`${fortnight} DDN--DD --NNN--`)).toBe(1)
})

test('a pattern without a day off is judged too', () => {
  expect(judgePattern(new PeriodIndex(dutchIcu()), 'bram', weeksOf('DDDDDDD')).broken).toBeGreaterThan(0)
})

test.each([
  // Every other Sunday is 26 in a year.
  [newRule(freeSundays, { least: 27, span: 'year' }, 'must'), '--DDDDD DDDDD--', '---DDDD DDDDD-- DDDDD--'],
  [newRule(freeSundays, { least: 27, span: '52-weeks' }, 'must'), '--DDDDD DDDDD--', '---DDDD DDDDD-- DDDDD--'],
  // Eight days in a row, across the seam.
  [newRule(weeklyRest, { hours: 35, span: 'seven-days', fortnight: null }, 'must'), 'DDDD--- ---DDDD', 'DDDDD--'],
  [newRule(restDayInReturn, { worked: 'sunday', within: 2, side: 'after' }, 'must'), 'DD----D', 'D-----D'],
])('a pattern is held to the rule %j', (rule, breaking, keeping) => {
  const periodIndex = new PeriodIndex({ ...dutchIcu(), rules: numbered([rule]) })
  expect(judgePattern(periodIndex, 'bram', weeksOf(breaking)).broken).toBeGreaterThan(0)
  expect(judgePattern(periodIndex, 'bram', weeksOf(keeping)).broken).toBe(0)
})
