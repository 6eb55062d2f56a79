import { produce } from 'immer'
import { describe, expect, test } from 'vitest'
import { absenceEffects } from '../accounts/absence-effects'
import { bookedIn } from '../accounts/leave'
import { planOf } from '../planning/plan'
import { wardWith } from '../testing/one-nurse'
import type { Absence } from './absence-days'
import { enterAbsence, takeBackAbsence } from './absence-edits'
import { plannedDates } from './balance'
import { addDays, datesOf } from './calendar'
import { cellAt, changeCell } from './cells'
import { addTail } from './shift-edits'
import type { Nurse, Shift, Ward } from './schema'

/** Day 1 is Monday 1 February. */
const day = (n: number): string => addDays('2027-02-01', n - 1)
const leave = (first: number, last: number, code = 'AL'): Absence => ({
  nurse: 'ann',
  code,
  dates: { start: day(first), end: day(last) },
})

function wardOf(row: string, credit: Shift['credit'], nurse: Partial<Nurse> = { hoursPerWeek: 20 }): Ward {
  const ward = wardWith([], row, { nurse })
  const others = ward.shifts.filter(({ kind }) => kind === 'shift')
  const absence = { kind: 'absence', minutes: 480, worked: false, credit, colour: '#cccccc' } as const
  return {
    ...ward,
    shifts: [...others, { ...absence, code: 'AL', name: 'Leave' }, { ...absence, code: 'S', name: 'Sick' }],
  }
}

const entered = (ward: Ward, absence: Absence): Ward => produce(ward, (draft) => enterAbsence(draft, absence))
const takenBack = (ward: Ward, absence: Absence): Ward => produce(ward, (draft) => takeBackAbsence(draft, absence))
const hoursOf = (ward: Ward): number => bookedIn(ward, ward.nurses[0], { start: day(1), end: day(400) }) / 60

/** As `wardWith` writes a row, with # for a locked day off. */
function rowOf(ward: Ward, first: number, last: number): string {
  const cells = datesOf(leave(first, last).dates).map((date) => cellAt(ward, 'ann', date))
  return cells.map(({ code, locked }) => code?.[0] ?? (locked ? '#' : code === '' ? '-' : '?')).join('')
}

describe('days that are not planned', () => {
  test.each([1, 2, 3, 4, 5, 6, 7])('seven days from weekday %i draw one week, and fourteen draw two', (weekday) => {
    for (const daysPerWeek of [2, 3, 5]) {
      const ward = wardOf('?', 'contract', { hoursPerWeek: 30, daysPerWeek })
      expect(hoursOf(entered(ward, leave(21 + weekday, 27 + weekday)))).toBe(30)
      expect(hoursOf(entered(ward, leave(21 + weekday, 34 + weekday)))).toBe(60)
    }
  })

  test('the weekend is locked off, and the month does not become planned', () => {
    const before = wardOf('E|E|????????E', 'contract')
    const ward = entered(before, leave(3, 9))
    expect(rowOf(ward, 2, 10)).toBe('?AAA##AAE')
    expect(plannedDates(ward, ward.nurses[0])).toEqual([day(1)])
    expect(entered(ward, leave(3, 9))).toBe(ward)
    expect(takenBack(ward, leave(3, 9)).cells).toEqual(before.cells)
  })

  test('Solve has no choice on any day of it', () => {
    const { problem } = planOf(entered(wardOf('??????????', 'contract'), leave(3, 9)))
    expect(problem.nurses[0].choices.map(({ members }) => (members.length > 1 ? '?' : '#')).join('')).toBe('??#######?')
  })

  test('a fixed absence counts on as many days as make the contract', () => {
    // Two weeks of 20 hours are 40 hours, or 5 days of 8.
    expect(rowOf(entered(wardOf('?', 'fixed'), leave(8, 21)), 8, 21)).toBe('AAA####AA#####')
  })

  test('a public holiday draws nothing where no hours are due on it', () => {
    const ward: Ward = { ...wardOf('?', 'contract'), hoursDue: 'working-days', holidays: [{ date: day(11), name: '' }] }
    expect(rowOf(entered(ward, leave(10, 16)), 10, 16)).toBe('A#A##AA')
  })

  test('a public holiday counts where hours are due by calendar days', () => {
    const ward: Ward = { ...wardOf('?', 'contract'), holidays: [{ date: day(8), name: '' }] }
    // Monday to Friday is 5 days of 20 / 5 hours.
    expect(hoursOf(entered(ward, leave(8, 12)))).toBe(20)
  })

  test('a weekend alone counts, and days off the staff are left alone', () => {
    expect(rowOf(entered(wardOf('?', 'contract'), leave(6, 7)), 6, 7)).toBe('AA')
    const leaver = wardOf('?', 'contract', { hoursPerWeek: 20, leaves: day(9) })
    expect(rowOf(entered(leaver, leave(8, 12)), 8, 12)).toBe('AA???')
  })
})

describe('planned days', () => {
  test('by the shift missed, only the shifts count, and they come back', () => {
    const before = wardOf('E--LL--E', 'rostered')
    const ward = entered(before, leave(1, 7))
    expect(rowOf(ward, 1, 8)).toBe('A##AA##E')
    expect(cellAt(ward, 'ann', day(4)).insteadOf).toBe('L')
    // Three shifts of 8 hours.
    expect(hoursOf(ward)).toBe(24)
    expect(takenBack(ward, leave(1, 7)).cells).toEqual(before.cells)
  })

  test('by the contract, a whole week is made up to the weekly hours, and a shorter stretch is not', () => {
    expect(hoursOf(entered(wardOf('E--LL--E', 'contract'), leave(1, 7)))).toBe(20)
    expect(rowOf(entered(wardOf('E--LL--E', 'contract'), leave(1, 4)), 1, 5)).toBe('A##AL')
  })

  test('a week of many shifts does not make the unplanned days after it free', () => {
    expect(rowOf(entered(wardOf('EEEEEE-', 'fixed', { hoursPerWeek: 40 }), leave(1, 9)), 1, 9)).toBe('AAAAAA#AA')
  })

  test('a night of two cells belongs to the day on which it begins', () => {
    const before = produce(wardOf('N-N-N--', 'rostered'), (draft) => {
      for (const night of draft.shifts.filter(({ code }) => code === 'N')) addTail(draft, night)
    })
    const ward = entered(before, leave(2, 5))
    expect(rowOf(ward, 1, 7)).toBe('NnA#A--')
    expect(rowOf(takenBack(ward, leave(2, 5)), 1, 7)).toBe('NnNnNn-')
  })

  test('sickness takes every day, as a sick call does, and later leave does not replace it', () => {
    const sick = entered(wardOf('EE-EEE-', 'rostered'), leave(2, 3, 'S'))
    expect(rowOf(entered(sick, leave(1, 4)), 1, 5)).toBe('ASSAE')
    expect(rowOf(takenBack(sick, leave(2, 3, 'S')), 1, 4)).toBe('EE-E')
  })

  test('booking a wish that Solve granted on every day answers the wish, and frees the weekend', () => {
    const before = wardOf('AAAAAAA', 'fixed', { hoursPerWeek: 40 })
    for (const date of datesOf(before.period))
      changeCell(
        before,
        { nurse: 'ann', date },
        { requests: [{ wants: 'this', days: ['AL'], weight: 20, whole: true }] },
      )
    const ward = entered(before, leave(1, 7))
    expect(rowOf(ward, 1, 7)).toBe('AAAAA##')
    expect(Object.values(ward.cells.ann).flatMap(({ requests = [] }) => requests)).toEqual([])
  })

  test('the effects name what is drawn, left and replaced', () => {
    const before = wardOf('NEL-E', 'rostered', { leave: [{ from: '2027-01-01', until: '2027-12-31', hours: 10 }] })
    changeCell(before, { nurse: 'ann', date: day(2) }, { locked: true })
    changeCell(before, { nurse: 'ann', date: day(3) }, { requests: [{ wants: 'this', days: ['L'], weight: 'must' }] })
    before.published = [{ at: '2027-01-01T00:00:00Z', period: leave(3, 5).dates, codes: [], rows: {} }]
    const ward = entered(before, leave(2, 4))
    // Two shifts of 8 hours are 960 minutes, of the 600 that there are.
    expect(absenceEffects(before, ward, ward.nurses[0], leave(2, 4))).toMatchObject({
      minutes: 960,
      years: [{ left: -360 }],
      replaced: [{ shift: { code: 'E' } }, { shift: { code: 'L' } }],
      nightBefore: { date: day(1) },
      locks: [day(2)],
      promises: [day(3)],
      published: [day(3)],
    })
  })
})
