import { expect, test } from 'vitest'
import { locksOf, on, weekOf } from '../testing/editing'
import { enterCodes } from './edits'
import { lockRange, unlockRange } from './locks'

const days = (...list: number[]) => list.map((day) => on('ann', day))
const ROW = days(0, 1, 2, 3, 4, 5, 6)

test('unlocking a row keeps the locks from before it was locked, and the entries made since', () => {
  const ward = weekOf()
  lockRange(ward, days(1, 2))
  lockRange(ward, days(4))
  lockRange(ward, ROW)
  enterCodes(ward, [{ ...on('ann', 6), code: 'E' }])
  expect(unlockRange(ward, ROW)).toEqual(days(1, 2, 4, 6))
  expect(locksOf(ward, 'ann')).toBe('-##-#-#')
  unlockRange(ward, days(1, 2))
  expect(locksOf(ward, 'ann')).toBe('----#-#')
})

test('typed cells unlock together, but for absences', () => {
  const ward = weekOf()
  const entries = ROW.map((cell, day) => ({ ...cell, code: day < 2 ? 'A' : 'E' }))
  enterCodes(ward, entries)
  expect(unlockRange(ward, ROW)).toEqual(days(0, 1))
  expect(unlockRange(ward, days(0, 1))).toEqual([])
  expect(locksOf(ward, 'ann')).toBe('-------')
})
