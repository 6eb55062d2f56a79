import { expect, test } from 'vitest'
import { say } from '../../messages/translator'
import { dutchIcu } from '../../samples/dutch-icu'
import { solved } from '../../testing/solved'
import { addDays } from '../../ward/calendar'
import { changeCell } from '../../ward/cells'
import type { Ward } from '../../ward/schema'

function put(ward: Ward, nurse: string, day: number, codes: string[], locked?: true) {
  for (const [offset, code] of codes.entries()) {
    changeCell(ward, { nurse, date: addDays(ward.period.start, day + offset) }, { code, locked })
  }
}

test('the same seed and number of steps give the same roster, and another seed gives another', () => {
  const { codes } = solved(dutchIcu(), 150)
  expect(solved(dutchIcu(), 150).codes).toEqual(codes)
  expect(solved(dutchIcu(), 150, 2).codes).not.toEqual(codes)
})

test('it fills the Dutch ward with no must broken, and beats the 170 of Brucker and others', () => {
  const { report } = solved(dutchIcu(), 1500)
  expect(report.hard).toBe(0)
  expect(report.score.penalty).toBeLessThan(170)
})

test('locks that force a breach are kept, and nothing else is broken', () => {
  const ward = dutchIcu()
  put(ward, 'kemi', 8, ['N', 'E'], true)
  const { codes, report } = solved(ward, 1500)
  expect(codes.kemi.slice(8, 10)).toEqual(['N', 'E'])
  const hard = report.violations.filter((violation) => violation.hard)
  expect(new Set(hard.map(({ nurse, dates }) => `${nurse} ${dates.join()}`))).toEqual(
    new Set(['kemi 2027-02-09,2027-02-10']),
  )
})

test('history that forces a breach is marked, and the rest is solved', () => {
  const ward = dutchIcu()
  put(ward, 'eva', -7, ['N', 'N', '', '', '', 'N', 'N'])
  const { codes, report } = solved(ward, 1500)
  const hard = report.violations.filter((violation) => violation.hard)
  expect(new Set(hard.map(({ nurse, message }) => `${nurse}: ${say(message)}`))).toEqual(
    new Set(['eva: 4 nights in 5 weeks; at most 3 allowed.']),
  )
  expect(codes.eva).not.toContain('N')
})

test('a ward short of staff gets unfilled shifts, and no nurse has a must broken', () => {
  const ward = dutchIcu()
  ward.nurses.splice(-4)
  // The cover asks for 256 shifts. Nine full-timers may work 18 each and three part-timers 10 each: 192 in all.
  expect(solved(ward, 500).report.score).toMatchObject({ broken: 0, unfilled: 64 })
})

test('leave stays where the planner entered it, locked or not, and is handed out only where it was asked for', () => {
  const ward = dutchIcu()
  put(ward, 'bram', 2, ['AL'])
  const requests = [{ wants: 'this' as const, days: ['AL'], weight: 5000 }]
  changeCell(ward, { nurse: 'daan', date: '2027-02-17' }, { requests })
  const { codes } = solved(ward, 800)
  const leave = Object.entries(codes).flatMap(([id, row]) =>
    row.flatMap((code, day) => (code === 'AL' ? [`${id} ${day}`] : [])),
  )
  expect(leave).toEqual(['bram 2', 'daan 16'])
})
