import { freeze, produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { smallWard } from '../testing/small-ward'
import { addDays, type Period } from '../ward/calendar'
import { changeCell } from '../ward/cells'
import type { Cell, Nurse, Shift, Ward } from '../ward/schema'
import { datesFault } from './hours'
import { datesFrom, hoursById, type HoursSummary } from './hours-summary'

const FEBRUARY = { start: '2027-02-01', end: '2027-02-28' }
const MARCH = { start: '2027-03-01', end: '2027-03-31' }
const colour = '#ffffff'

/** Ann alone, in Amsterdam. E is 07:00–15:00, D 07:00–19:00, M 22:00–06:00 and N 23:00–07:00 in two cells. */
function wardOf(nurse: Partial<Nurse>, period: Period = FEBRUARY): Ward {
  const ward = { ...smallWard({ Ann: '-' }, ''), period, cells: {} }
  const absence = { kind: 'absence', minutes: 480, worked: false, colour } as const
  const more: Shift[] = [
    {
      code: 'D',
      name: 'Long day',
      kind: 'shift',
      times: { start: '07:00', end: '19:00' },
      minutes: 720,
      worked: true,
      colour,
    },
    {
      code: 'M',
      name: 'Night',
      kind: 'shift',
      times: { start: '22:00', end: '06:00' },
      minutes: 480,
      worked: true,
      colour,
    },
    { ...absence, code: 'V', name: 'Leave', reason: 'leave', credit: 'contract' },
    { ...absence, code: 'S', name: 'Sick', reason: 'sick', credit: 'rostered' },
    { ...absence, code: 'T', name: 'Course', reason: 'study', worked: true },
  ]
  return { ...ward, shifts: [...ward.shifts, ...more], nurses: [{ ...ward.nurses[0], ...nurse }] }
}

function enter(ward: Ward, from: string, row: string, cell: Cell = {}): Ward {
  for (const [day, code] of row.split('').entries())
    changeCell(ward, { nurse: 'ann', date: addDays(from, day) }, { ...cell, code: code.replace('-', '') })
  return ward
}

const annOf = (ward: Ward, period = ward.period): HoursSummary => hoursById(ward, period).ann

describe('hours due', () => {
  test('follow a change of contract in mid-month', () => {
    // Two weeks of 40 and two of 16.
    expect(annOf(wardOf({ hoursPerWeek: 40, changes: [{ from: '2027-02-15', hoursPerWeek: 16 }] })).due).toBe(112)
  })

  test('go by calendar days, or by working days that are no holiday', () => {
    const ward = wardOf({ hoursPerWeek: 40 }, { start: '2027-05-01', end: '2027-05-31' })
    ward.holidays = ['2027-05-01', '2027-05-06', '2027-05-17'].map((date) => ({ date, name: '' }))
    // 31 × 40 / 7. May has 21 weekdays, of which two are holidays; the 1st is a Saturday. 19 × 8.
    expect(annOf(ward)).toMatchObject({ due: 177.142857, balance: -177.142857 })
    expect(annOf({ ...ward, hoursDue: 'working-days' })).toMatchObject({ due: 152, balance: -152 })
  })

  test('are none before joining, after leaving or without a contract', () => {
    expect(annOf(wardOf({ hoursPerWeek: 35, joins: '2027-02-08', leaves: '2027-02-17' })).due).toBe(10 * 5)
    expect(annOf(enter(wardOf({}), '2027-02-01', 'EE'))).toMatchObject({ due: 0, worked: 16, balance: 0 })
  })
})

describe('absences', () => {
  test('two weeks of leave on 20 hours are 40, and are drawn from the year of the last date', () => {
    const leave = [{ from: '2027-01-01', until: '2027-12-31', hours: 100 }]
    const ward = enter(wardOf({ hoursPerWeek: 20, leave }), '2027-02-01', 'V'.repeat(14))
    expect(annOf(ward)).toMatchObject({ leave: 40, worked: 0, balance: 40 - 80, leaveLeft: 60 })
    expect(annOf(ward, { start: '2027-12-01', end: '2028-01-31' }).leaveLeft).toBe(0)
  })

  test('sickness is worth the shifts that it replaced, and study is no work', () => {
    const ward = enter(wardOf({ hoursPerWeek: 36 }), '2027-02-01', 'SSS', { insteadOf: 'D' })
    enter(ward, '2027-02-04', 'S', { insteadOf: '' })
    enter(ward, '2027-02-05', 'T')
    expect(annOf(ward)).toMatchObject({ sick: 3 * 12, study: 8, worked: 0, balance: 44 - 144 })
  })
})

describe('hours by the clock', () => {
  test.each([
    ['a Saturday night', '2027-02-06', 'M', { worked: 8, night: 8, sunday: 6 }],
    ['a Sunday night', '2027-02-07', 'M', { worked: 8, night: 8, sunday: 2 }],
    // 23:00 to 06:00 are night hours, and 00:00 to 07:00 Sunday's.
    ['a Saturday night of two cells', '2027-02-06', 'Nn', { worked: 8, night: 7, sunday: 7 }],
    ['a late shift', '2027-02-05', 'L', { worked: 8, night: 1, sunday: 0 }],
    ['the night in which the clocks go forward', '2027-03-27', 'M', { worked: 7, night: 7, sunday: 5 }],
    ['the night in which they go back', '2027-10-30', 'M', { worked: 9, night: 9, sunday: 7 }],
  ])('%s', (_, date, row, hours) => {
    const period = { start: date, end: addDays(date, 1) }
    expect(annOf(enter(wardOf({}, period), date, row))).toMatchObject(hours)
  })

  test('a night at the month’s end belongs whole to that month, with its hours on the next day’s holiday', () => {
    const ward = enter(wardOf({}), '2027-02-28', 'Nn')
    ward.holidays = [{ date: '2027-03-01', name: '' }]
    expect(annOf(ward)).toMatchObject({ worked: 8, night: 7, sunday: 1, holiday: 7 })
    expect(annOf(ward, MARCH)).toMatchObject({ worked: 0, night: 0, sunday: 0, holiday: 0 })
  })

  test('night hours are the ward’s own, and go by one nurse’s real times for that nurse alone', () => {
    const ward = enter(wardOf({ hoursPerWeek: 0 }), '2027-02-01', 'L', { times: { start: '15:00', end: '00:30' } })
    ward.nightHours = { start: '20:00', end: '07:30' }
    ward.nurses.push({ id: 'bea', name: 'Bea', groups: [], hoursPerWeek: 0 })
    ward.cells.bea = { '2027-02-01': { code: 'L' }, '2027-02-03': { code: 'E' } }
    // Ann has 20:00 to 00:30. Bea has 20:00 to 23:00, and 07:00 to 07:30.
    expect(hoursById(ward, FEBRUARY)).toMatchObject({
      ann: { worked: 9.5, night: 4.5, balance: 9.5 },
      bea: { worked: 16, night: 3.5, balance: 16 },
    })
  })
})

describe('the balance', () => {
  /** 14 hours a week are 2 a day. February has 64 worked of 56, and March 72 of 62. */
  function twoMonths(nurse: Partial<Nurse> = {}): Ward {
    const ward = { ...wardOf({ hoursPerWeek: 14, ...nurse }, MARCH), plannedPeriods: [FEBRUARY] }
    return enter(enter(ward, '2027-02-01', 'E'.repeat(8)), '2027-03-01', 'E'.repeat(9))
  }

  test('begins with a week that was only typed in', () => {
    // 48 hours on a contract of 32.
    expect(annOf(enter(wardOf({ hoursPerWeek: 32 }), '2027-01-25', 'EEEEEE-')).balanceBefore).toBe(16)
  })

  test('is carried from month to month, and stands still where nothing was planned', () => {
    expect(annOf(twoMonths())).toMatchObject({ balanceBefore: 8, balance: 18 })
    const ward = enter(twoMonths(), '2027-04-05', 'VV')
    expect(annOf(ward, { start: '2027-01-01', end: '2027-04-30' })).toMatchObject({
      due: 240,
      balanceBefore: 0,
      balance: 18,
    })
  })

  test('is set anew by an opening balance, which is no part of the days before it', () => {
    const ward = twoMonths({ balance: { on: '2027-03-01', hours: -5 } })
    expect(annOf(ward, FEBRUARY)).toMatchObject({ balanceBefore: 0, balance: 8 })
    expect(annOf(ward)).toMatchObject({ balanceBefore: -5, balance: 5 })
    expect(annOf(ward, { start: FEBRUARY.start, end: MARCH.end })).toMatchObject({ balanceBefore: 0, balance: 5 })
  })

  test('moves by corrections and payments, also after the last day on the staff', () => {
    const adjustments = [
      { on: '2027-02-28', hours: 1.5, kind: 'correction' },
      { on: '2027-03-31', hours: -9.5, kind: 'payout' },
    ] satisfies Nurse['adjustments']
    const ward = twoMonths({ adjustments, leaves: '2027-02-28' })
    expect(annOf(ward)).toMatchObject({ balanceBefore: 9.5, adjusted: -9.5, paidOut: 9.5, balance: 0 })
  })

  test.each<[string, (ward: Ward) => unknown, number]>([
    ['a cell', (ward) => enter(ward, '2027-02-01', '-'), 0],
    ['the contract', (ward) => (ward.nurses[0].hoursPerWeek = 7), 64 - 28],
    ['a shift', (ward) => (ward.shifts[0].minutes = 450), 60 - 56],
    // 20 working days of 2.8 hours are 56 too, but for the holiday.
    [
      'the way hours are due',
      (ward) => Object.assign(ward, { hoursDue: 'working-days', holidays: [{ date: '2027-02-09', name: '' }] }),
      10.8,
    ],
    // The eight days with a shift are then all that is known.
    ['the planned periods', (ward) => delete ward.plannedPeriods, 64 - 16],
  ])('of a frozen ward follows an edit of %s', (_, edit, hours) => {
    const ward = freeze(twoMonths(), true)
    expect(annOf(ward).balanceBefore).toBe(8)
    expect(annOf(produce(ward, (draft) => void edit(draft))).balanceBefore).toBe(hours)
  })

  test('follows a shift that is changed in place between two calls', () => {
    const ward = twoMonths()
    expect(annOf(ward).balanceBefore).toBe(8)
    ward.shifts[0].minutes = 420
    // 8 × 7 of 56.
    expect(annOf(ward).balanceBefore).toBe(0)
  })
})

test.each([
  [{}, '2027-02-01', '2027-02-28'],
  [{ from: '2027-01-10' }, '2027-01-10', '2027-02-28'],
  [{ until: '2027-04-10' }, '2027-02-01', '2027-04-10'],
  [{ from: '2027-04-10' }, '2027-04-10', '2027-04-30'],
  [{ until: '2027-01-10' }, '2027-01-01', '2027-01-10'],
])('with February open, %j is from %s to %s', (given, start, end) => {
  expect(datesFrom(wardOf({}), given)).toEqual({ start, end })
})

test('dates out of order are refused, and so are more than ten years', () => {
  const faults = ['2027-01-31', '2027-02-01', '2037-01-31', '2038-01-01'].map((end) =>
    datesFault({ start: '2027-02-01', end }),
  )
  expect(faults.map(Boolean)).toEqual([true, false, false, true])
})
