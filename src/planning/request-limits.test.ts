import { expect, test } from 'vitest'
import { locksOf, on, weekOf } from '../testing/editing'
import { readRoster } from '../ward/cells'
import { FREE } from '../ward/days'
import { enterCodes } from '../ward/edits'
import { enterRequests, joinDaysOff } from '../ward/request-edits'
import { reportOn } from './report'

/** Ann wishes for this on days 1 to 4, at 20 a day. */
function wishing(code: string, row: string) {
  const ward = weekOf()
  const entries = [1, 2, 3, 4].map((day) => ({
    ...on('ann', day),
    requests: [{ wants: 'this' as const, days: [code], weight: 20 }],
  }))
  enterRequests(ward, joinDaysOff(entries))
  for (const [date, cell] of Object.entries(weekOf(row).cells.ann ?? {})) {
    ward.cells.ann[date] = { ...ward.cells.ann[date], ...cell }
  }
  return ward
}

test.each([
  ['A', '-AAAA--', 0, 0],
  ['A', '-EE----', 0, 80],
  // Into the hole and out of it.
  ['A', '-AEAA--', 2, 20],
  [FREE, 'E----EE', 0, 0],
  [FREE, '--E----', 0, 80],
  [FREE, '-EEEE--', 0, 80],
  // Wishes for a shift stay wishes for each day.
  ['E', '-EEE---', 0, 20],
])('a wish for %s on four days: %s breaks %i and costs %i', (code, row, broken, penalty) => {
  expect(reportOn(wishing(code, row)).score).toEqual({ broken, unfilled: 0, penalty })
})

test.each([FREE, 'A'])('a refused stretch of %s is one violation, on all its days', (code) => {
  const { violations } = reportOn(wishing(code, '--E----'))
  expect(violations).toMatchObject([{ cost: 80, dates: [1, 2, 3, 4].map((day) => on('ann', day).date) }])
})

test('a shift that is locked into a wish for leave refuses all of it', () => {
  const ward = wishing('A', '-------')
  enterCodes(ward, [{ ...on('ann', 4), code: 'E' }])
  const hardWith = (row: string) => reportOn(ward, { roster: readRoster(weekOf(row)) }).hard
  expect([hardWith('----E--'), hardWith('-AAAE--')]).toEqual([0, 1])
})

test('a shift typed into granted leave locks the other days, and breaks no must', () => {
  const ward = wishing('A', '-AAAA--')
  enterCodes(ward, [{ ...on('ann', 2), code: 'E' }])
  expect([locksOf(ward, 'ann'), reportOn(ward).hard]).toEqual(['-####--', 0])
})
