import { expect, test } from 'vitest'
import { reportOn } from '../planning/report'
import { writeRow } from '../testing/one-nurse'
import { dutchIcu, dutchNurse } from './dutch-icu'

/** Table 5 of the paper. */
const CYCLE = ['DDLLL--', '--DDNNN', '---EEDD', 'LL---LL', 'EELL---']

test('the cycle of Table 5 breaks no must and costs each nurse 5', () => {
  const nurses = ['Ann', 'Bea', 'Cas', 'Dee', 'Eli'].map((name) => dutchNurse(name, 36))
  const ward = { ...dutchIcu(), period: { start: '2027-02-01', end: '2027-03-07' }, nurses, cover: [] }
  for (const [turn, { id }] of nurses.entries()) {
    const row = [...CYCLE.slice(turn), ...CYCLE.slice(0, turn)].join('')
    // With the cycle as history, the seam is charged once, at the start.
    writeRow(ward, id, row.repeat(4), -3 * row.length)
  }
  const report = reportOn(ward)
  expect(report.hard).toBe(0)
  expect(report.nurses.map(({ penalty }) => penalty)).toEqual([5, 5, 5, 5, 5])
})

test('the contracts allow 18, 16 and 10 shifts, which leaves 6 to spare', () => {
  const { nurses, score } = reportOn(dutchIcu())
  const shifts = nurses.map(({ contractHours = 0 }) => Math.floor((contractHours + 4) / 8))
  expect(new Set(shifts)).toEqual(new Set([18, 16, 10]))
  expect(shifts.reduce((sum, most) => sum + most) - score.unfilled).toBe(6)
})
