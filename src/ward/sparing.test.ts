import { expect, test } from 'vitest'
import { on, weekOf } from '../testing/editing'
import { changeCell, type CellRef } from './cells'
import { FREE } from './days'
import type { Request } from './schema'
import { spareEntries, spareFromClearing, spareRequests } from './sparing'

const WEEK = [0, 1, 2, 3, 4, 5, 6].map((day) => on('ann', day))
const promised = (code: string): Request => ({ wants: 'this', days: [code], weight: 'must' })
const daysOf = (cells: readonly CellRef[]) => cells.map(({ date }) => Number(date.slice(8)) - 1)

/** Leave on days 1 and 2, a promised day off on day 4 and a promised Early on day 5. */
function booked() {
  const ward = weekOf('EAAL-E-')
  changeCell(ward, on('ann', 4), { requests: [promised(FREE)] })
  changeCell(ward, on('ann', 5), { requests: [promised('E')] })
  return ward
}

test.each([
  ['L', [1, 2, 4, 5], { absence: 2, promise: 2 }],
  ['E', [1, 2, 4], { absence: 2, promise: 1 }],
  ['', [1, 2, 5], { absence: 2, promise: 1 }],
  ['A', [5], { absence: 0, promise: 1 }],
  // A night also needs the next day.
  ['N', [0, 1, 2, 3, 4, 5], { absence: 2, promise: 2 }],
])('“%s” over a week spares the days %j', (code, days, counts) => {
  const entries = WEEK.map((cell) => ({ ...cell, code }))
  const sparing = spareEntries(booked(), entries)
  expect([daysOf(sparing.spared), sparing.counts]).toEqual([days, { ...counts, past: 0 }])
})

test('an entry in one cell replaces what is there, but a night does not run into leave', () => {
  expect(spareEntries(booked(), [{ ...on('ann', 1), code: 'E' }]).spared).toEqual([])
  expect(spareEntries(booked(), [{ ...on('ann', 0), code: 'N' }]).made).toEqual([])
})

test('clearing spares absences and promised shifts, and both cells of a promised night', () => {
  expect(daysOf(spareFromClearing(booked(), WEEK).spared)).toEqual([1, 2, 5])
  const ward = weekOf('Nn-----')
  changeCell(ward, on('ann', 0), { requests: [promised('N')] })
  expect(daysOf(spareFromClearing(ward, WEEK).spared)).toEqual([0, 1])
})

test('requests over a week spare promises, and leave that was granted', () => {
  const ward = booked()
  changeCell(ward, on('ann', 1), { requests: [{ wants: 'this', days: ['A'], weight: 20 }] })
  const over = (...requests: Request[]) => WEEK.map((cell) => ({ ...cell, requests }))
  expect(daysOf(spareRequests(ward, over()).spared)).toEqual([1, 4, 5])
  expect(daysOf(spareRequests(ward, over({ wants: 'this', days: ['E'], weight: 20 })).spared)).toEqual([1, 4, 5])
  expect(daysOf(spareRequests(ward, over({ wants: 'not', days: ['L'], weight: 20 })).spared)).toEqual([])
})
