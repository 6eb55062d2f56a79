import { expect, test } from 'vitest'
import { planOf } from '../planning/plan'
import { reportOn } from '../planning/report'
import { evenShare } from '../rules/kinds/even-share'
import { newRule, numbered } from '../rules/rule'
import { on, weekOf } from '../testing/editing'
import { randomWard } from '../testing/random-ward'
import { changeCell } from '../ward/cells'
import { USUAL_COVER_WEIGHTS } from '../ward/cover'
import { FREE } from '../ward/days'
import { neighbourPeriod, turnToPeriod } from '../ward/periods'
import type { Ward } from '../ward/schema'
import { fairnessOf } from './fairness'

/** Two weeks, of which the second is open. L is the night; Ann has 40 hours and Bea 20. */
function fortnight() {
  const ward = weekOf('LLL--EE', '---LE--')
  ward.shifts[2].night = true
  ward.nurses[0].hoursPerWeek = 40
  ward.nurses[1].hoursPerWeek = 20
  ward.holidays = [{ date: '2027-02-04', name: 'Feast' }]
  for (const day of [0, 3])
    changeCell(ward, on('bea', day), { requests: [{ wants: 'this', days: [FREE], weight: 20 }] })
  turnToPeriod(ward, neighbourPeriod(ward, 1))
  for (const day of [7, 8]) changeCell(ward, on('ann', day), { code: 'L' })
  return ward
}

function sharingNights(): Ward {
  const weekdays = Array.from({ length: 7 }, () => ({ least: 1 }))
  return {
    ...fortnight(),
    cover: [{ id: 'nights', counts: { shifts: ['L'] }, weekdays, weights: USUAL_COVER_WEIGHTS }],
    rules: numbered([newRule(evenShare, { of: 'nights', margin: 0 }, 10)]),
  }
}

test('the year adds the periods before, and each figure keeps its dates by period', () => {
  const [ann, bea] = fairnessOf(planOf(fortnight()), 'year').nurses
  // Six nights, shared two to one.
  expect([ann.nights.had, ann.nights.due, bea.nights.due]).toEqual([5, expect.closeTo(4), expect.closeTo(2)])
  expect(ann.nights.periods.map(({ dates }) => dates.map((date) => date.slice(8)))).toEqual([
    ['01', '02', '03'],
    ['08', '09'],
  ])
  expect(ann.hours).toMatchObject({ had: 56, due: 80 })
  expect(ann.weekends.periods).toMatchObject([{ had: 1, dates: ['2027-02-06', '2027-02-07'] }])
  expect([ann.holidays.had, bea.holidays.had]).toEqual([0, 1])
  expect(bea.requests).toMatchObject({ had: 1, due: 2, periods: [{ dates: ['2027-02-01', '2027-02-04'] }] })
})

test('each day is due by its own contract, and by working days where the ward counts so', () => {
  const ward = fortnight()
  ward.nurses[0].changes = [{ from: '2027-02-08', hoursPerWeek: 20 }]
  const annIn = (one: Ward) => fairnessOf(planOf(one), 'year').nurses[0]
  // Two thirds of four nights, and half of two.
  expect([annIn(ward).hours.due, annIn(ward).nights.due]).toEqual([expect.closeTo(60), expect.closeTo(8 / 3 + 1)])
  // The feast takes a day of 8 hours off.
  expect(annIn({ ...ward, hoursDue: 'working-days' }).hours.due).toBe(52)
})

test('the nights of a nurse on nights only are left out of everyone’s share', () => {
  const ward = fortnight()
  ward.nurses[0].cannotWork = ward.shifts.filter(({ night }) => !night).map(({ code }) => code)
  const [ann, bea] = fairnessOf(planOf(ward), 'year').nurses
  expect([ann.nights.had, ann.nights.due, bea.nights.due]).toEqual([5, undefined, 1])
})

test('a nurse who cannot work nights is due none, and one who has left is not listed', () => {
  const ward = fortnight()
  ward.nurses[1].cannotWork = ['L']
  ward.nurses.push({ id: 'cas', name: 'Cas', groups: [], leaves: '2027-02-07' })
  expect(fairnessOf(planOf(ward), 'period').nurses.map(({ nights }) => nights.due)).toEqual([2, 0])
})

test('nothing is due for the days of an absence, and the year agrees with what the rule carries', () => {
  const ward = sharingNights()
  const away = ward.shifts.find(({ kind }) => kind === 'absence')?.code
  for (const day of [0, 1, 2]) changeCell(ward, on('bea', day), { code: away })
  // Ann was alone for three nights. A third of the fourth was Bea’s, who worked it.
  const [, { nights }] = fairnessOf(planOf(ward), 'past').nurses
  expect(nights.due).toBeCloseTo(1 / 3)
  expect(nights.surplus).toBeCloseTo(1 - 1 / 3)
})

test('a surplus shows only where an even-share rule carries it', () => {
  const ward = sharingNights()
  const [ann] = fairnessOf(planOf(ward), 'period').nurses
  // Three of last week's four nights, where two thirds were Ann’s.
  expect(ann.nights.surplus).toBeCloseTo(3 - 8 / 3)
  expect(ann.weekends.surplus).toBeUndefined()
})

test.each([1, 2, 3, 4, 5])('the period’s figures are those beside the roster, in random ward %i', (seed) => {
  const ward = randomWard(seed)
  const report = reportOn(ward)
  for (const { nurse, hours, nights, weekends, requests } of fairnessOf(planOf(ward), 'period').nurses) {
    const figures = { hours: hours.had, nights: nights.had, weekends: weekends.had, granted: requests.had }
    expect(report.nurses.find(({ id }) => id === nurse.id)).toMatchObject(figures)
  }
})
