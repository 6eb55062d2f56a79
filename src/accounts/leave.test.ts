import { produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { say } from '../messages/translator'
import { wardWith, writeRow } from '../testing/one-nurse'
import { enterAbsence } from '../ward/absence-edits'
import { changeCell } from '../ward/cells'
import { leaveYearAround } from '../ward/leave-year'
import type { Nurse, Ward } from '../ward/schema'
import { partYearHours, workOutEntitlements, type Basis } from './entitlements'
import { leaveCalendarOf } from './leave-calendar'

const YEAR = { start: '2027-01-01', end: '2027-12-31' }
const NEXT = { start: '2028-01-01', end: '2028-12-31' }
const OWN = { from: YEAR.start, until: YEAR.end }

function wardOf(nurse: Partial<Nurse>, row = '?'): Ward {
  return wardWith([], row, { nurse, ward: { leaveYear: { firstDay: YEAR.start, weeksOfLeave: 5, fullTimeHours: 36 } } })
}

describe('entitlements', () => {
  const made = (ward: Ward, year = YEAR, basis: Basis = 'contracts', replaces = false): unknown[] =>
    workOutEntitlements(ward, year, basis, replaces).made.map(({ entitlement }) => entitlement)

  test('go by the contract and the time on the staff', () => {
    expect(made(wardOf({ hoursPerWeek: 20 }))).toEqual([{ ...OWN, hours: 100 }])
    expect(made(wardOf({}))).toEqual([{ ...OWN, hours: 180 }])
    // From 20 October there are 73 days, a fifth of the year: 5 × 20 / 5.
    expect(made(wardOf({ hoursPerWeek: 20, joins: '2027-10-20' }))).toEqual([{ ...OWN, hours: 20 }])
    // 5 × (20 × 4/5 + 30 × 1/5).
    const changes = [{ from: '2027-10-20', hoursPerWeek: 30 }]
    expect(made(wardOf({ hoursPerWeek: 20, changes }))).toEqual([{ ...OWN, hours: 110 }])
  })

  test('a leaver who still has a whole year’s leave is found', () => {
    const hint = (hours: number, leaves?: string): number | undefined => {
      const ward = wardOf({ hoursPerWeek: 20, leaves, leave: [{ ...OWN, hours }] })
      return partYearHours(ward, ward.nurses[0], YEAR)
    }
    // Up to 14 March there are 73 days, a fifth of the year: 5 × 20 / 5.
    expect([hint(100, '2027-03-14'), hint(20, '2027-03-14'), hint(120)]).toEqual([20, undefined, undefined])
  })

  test('a correction stays, unless it is to be replaced', () => {
    const ward = wardOf({ hoursPerWeek: 20, leave: [{ ...OWN, hours: 120 }] })
    expect(made(ward)).toEqual([])
    expect(made(ward, YEAR, 'contracts', true)).toEqual([{ ...OWN, hours: 100 }])
  })

  test('next year has as many weeks, and what is left is carried over only once', () => {
    // (130 − 10) / 20 are 6 weeks, which on 30 hours are 180. Two days of 8 hours leave 114 of the 130.
    const changes = [{ from: NEXT.start, hoursPerWeek: 30 }]
    const ward = wardOf({ hoursPerWeek: 20, changes, leave: [{ ...OWN, hours: 130, carried: 10 }] }, 'AA')
    ward.shifts = ward.shifts.map((shift) => ({ ...shift, credit: undefined, minutes: 480 }))
    const dates = { from: NEXT.start, until: NEXT.end }
    expect(made(ward, NEXT, 'year-before')).toEqual([{ ...dates, hours: 180 }])
    expect(made(ward, NEXT, 'year-before-and-left')).toEqual([{ ...dates, hours: 294, carried: 114 }])
  })

  test('one that would overlap is not made, and is named', () => {
    const ward = wardOf({ leave: [{ from: '2026-04-01', until: '2027-03-31', hours: 100 }] })
    const workedOut = workOutEntitlements(ward, YEAR, 'contracts', true)
    expect(workedOut.made).toEqual([])
    expect(workedOut.faults.map(say)).toEqual([
      'Ann: The leave year from 2027-01-01 to 2027-12-31 overlaps the one from 2026-04-01 to 2027-03-31.',
    ])
  })

  test('a ward that does not say when its leave year starts goes by them', () => {
    const ward = wardWith([], '?', { nurse: { leave: [{ from: '2025-04-01', until: '2026-03-31', hours: 1 }] } })
    expect(leaveYearAround(ward, '2027-02-01')).toEqual({ start: '2026-04-01', end: '2027-03-31' })
  })
})

test('too many are on leave on the days off within leave too, but not by a wish or by sickness', () => {
  const nurses = ['ann', 'bea', 'cor', 'dee'].map((id): Nurse => ({ id, name: id, groups: [] }))
  nurses[1].changes = [{ from: '2027-02-08', groups: ['senior'] }]
  const groups = [{ id: 'senior', name: 'Senior', mostOnLeave: 0 }]
  const ward = produce(wardWith([], '?', { ward: { nurses, groups, mostOnLeave: 1 } }), (draft) => {
    draft.shifts.push({ code: 'S', name: 'Sick', kind: 'absence', minutes: 0, worked: false, colour: '#cccccc' })
    enterAbsence(draft, { nurse: 'ann', code: 'AL', dates: { start: '2027-02-01', end: '2027-02-07' } })
    enterAbsence(draft, { nurse: 'bea', code: 'AL', dates: { start: '2027-02-06', end: '2027-02-08' } })
    writeRow(draft, 'cor', 'SS')
    changeCell(draft, { nurse: 'dee', date: '2027-02-02' }, { requests: [{ wants: 'this', days: ['AL'], weight: 20 }] })
  })
  const { rows, excesses } = leaveCalendarOf(ward, YEAR)
  expect(
    rows.map(({ stretches }) => stretches.map(({ kind, first, last }) => [kind, last - first + 1]).join()),
  ).toEqual(['booked,7', 'booked,3', 'other,2', 'asked,1'])
  expect(excesses).toMatchObject([
    { dates: { start: '2027-02-06', end: '2027-02-07' }, group: undefined, nurses: [{ id: 'ann' }, { id: 'bea' }] },
    { dates: { start: '2027-02-08', end: '2027-02-08' }, group: 'Senior', nurses: [{ id: 'bea' }] },
  ])
})
