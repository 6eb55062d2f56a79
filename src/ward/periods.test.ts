import { expect, test } from 'vitest'
import { on, weekOf } from '../testing/editing'
import { cellAt } from './cells'
import { clearUnlocked } from './edits'
import { monthFrom, neighbourPeriod, turnToPeriod } from './periods'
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
