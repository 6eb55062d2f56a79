import { expect, test } from 'vitest'
import { Random } from '../solver/random'
import { on, weekOf } from '../testing/editing'
import { runs } from '../testing/series'
import { datesOf, weekdayOf, type Period } from './calendar'
import { cellAt, changeCell } from './cells'
import { clearUnlocked } from './edits'
import { monthFrom, neighbourPeriod, turnToPeriod } from './periods'
import { plannedPeriodsOf } from './planned-periods'
import type { Ward } from './schema'

/** Ann's first week as the next one sees it, with ? for a day that is not known. */
function seenLater(ward: Ward) {
  turnToPeriod(ward, neighbourPeriod(ward, 1))
  const codes = [0, 1, 2, 3, 4, 5, 6].map((day) => cellAt(ward, 'ann', on('ann', day).date).code ?? '?')
  return codes.map((code) => code || '-').join('')
}

test('months follow each other over a leap day and a new year, also from the 21st', () => {
  const ward: Ward = { ...weekOf(), monthly: true, period: monthFrom('2028-01-01') }
  expect(neighbourPeriod(ward, 1)).toEqual({ start: '2028-02-01', end: '2028-02-29' })
  ward.period = monthFrom('2028-01-21')
  expect(neighbourPeriod(ward, -1)).toEqual({ start: '2027-12-21', end: '2028-01-20' })
  expect(neighbourPeriod(ward, 1)).toEqual({ start: '2028-02-21', end: '2028-03-20' })
})

test('a planned period comes back as it was cut, after periods of another length', () => {
  const ward = weekOf('EEE--EE', '---LL--')
  const { period } = ward
  turnToPeriod(ward, { start: '2027-02-08', end: '2027-02-17' })
  expect(neighbourPeriod(ward, -1)).toEqual(period)
  expect(neighbourPeriod(ward, 1)).toEqual({ start: '2027-02-18', end: '2027-02-27' })
})

test('the blanks of a roster become days off, from its first shift on', () => {
  expect(seenLater(weekOf('EEE--EE', '---LL--'))).toBe('EEE--EE')
  expect(seenLater(weekOf('--E--EE', '---LL--'))).toBe('??E--EE')
})

test('leave, or one nurse’s fixed shifts, are no roster', () => {
  expect(seenLater(weekOf('AAAAA--', 'AAAAA--'))).toBe('AAAAA??')
  expect(seenLater(weekOf('EE-EE-E'))).toBe('EE?EE?E')
})

test('a period that was cleared leaves no days off behind', () => {
  const ward = weekOf('EEA--EE', '---LL--')
  const { period } = ward
  seenLater(ward)
  turnToPeriod(ward, period)
  clearUnlocked(ward)
  expect(seenLater(ward)).toBe('??A????')
})

const days = (first: number, last: number): Period => ({ start: on('ann', first).date, end: on('ann', last).date })

/** Opens the days, gives both nurses shifts on those `filled`, and leaves for a period far ahead. */
function visit(ward: Ward, open: Period, filled?: Period): void {
  turnToPeriod(ward, open)
  for (const date of filled ? datesOf(filled) : [])
    changeCell(ward, { nurse: weekdayOf(date) % 2 ? 'ann' : 'bea', date }, { code: 'E' })
  turnToPeriod(ward, days(300, 306))
}

function plannedMonth(): Ward {
  const ward = weekOf()
  visit(ward, days(0, 27), days(0, 27))
  return ward
}

test.each([
  ['half of it', days(14, 27)],
  ['a week within it', days(7, 13)],
  ['a period that is mostly the same', days(0, 30)],
  ['a period around it', days(-10, 37)],
])('a look at %s leaves a planned month as it was', (_, period) => {
  const ward = plannedMonth()
  visit(ward, period)
  expect(ward).toEqual(plannedMonth())
})

test('of a period that overlaps a planned one, the rest is added, be it one day', () => {
  const ward = plannedMonth()
  visit(ward, days(21, 48), days(28, 48))
  visit(ward, days(40, 49), days(49, 49))
  visit(ward, days(50, 50), days(50, 50))
  expect(ward.plannedPeriods).toEqual([days(0, 27), days(28, 48), days(49, 49), days(50, 50)])
})

test('a period is planned once it is finished, and until it is cleared', () => {
  const ward = weekOf()
  visit(ward, days(0, 27), days(0, 17))
  expect(ward.plannedPeriods).toBeUndefined()
  visit(ward, days(0, 27), days(18, 27))
  expect(ward.plannedPeriods).toEqual([days(0, 27)])
  turnToPeriod(ward, days(0, 27))
  clearUnlocked(ward)
  visit(ward, days(28, 34))
  expect(ward.plannedPeriods).toBeUndefined()
})

test('periods that overlap in a file are read with each date once', () => {
  const plannedPeriods = [days(20, 40), days(0, 13), days(0, 27), days(5, 9), days(20, 40)]
  expect(plannedPeriodsOf({ plannedPeriods })).toEqual([days(0, 27), days(28, 40)])
})

test('whatever is opened and planned, the record holds just the planned dates', () => {
  for (let seed = 1; seed <= runs(10); seed++) {
    const random = new Random(seed)
    const [ward, planned] = [weekOf(), new Set<string>()]
    for (let step = 0; step < 8; step++) {
      const first = random.below(70)
      const [period, isFilled] = [days(first, first + 6 + random.below(30)), random.below(2) === 0]
      const before = ward.plannedPeriods ?? []
      visit(ward, period, isFilled ? period : undefined)
      if (isFilled) for (const date of datesOf(period)) planned.add(date)
      const record = ward.plannedPeriods ?? []
      expect(record.flatMap(datesOf), `seed ${seed}`).toEqual([...planned].sort())
      expect(record).toEqual(isFilled ? expect.arrayContaining(before) : before)
    }
  }
})
