import { expect, test } from 'vitest'
import { on, rowOf, weekOf } from '../testing/editing'
import { setLocks } from './edits'
import { addRequest, removeRequests } from './request-edits'
import type { Request } from './schema'

const MONDAY = on('ann', 0)
const ask = (wants: Request['wants'], code: string, weight = 20): Request => ({ wants, days: [code], weight })

test('a new request replaces only those that cannot stand beside it', () => {
  const ward = weekOf()
  for (const request of [ask('not', 'E'), ask('not', 'L'), ask('not', 'E', 200)]) addRequest(ward, MONDAY, request)
  expect(ward.cells.ann[MONDAY.date].requests).toEqual([ask('not', 'L'), ask('not', 'E', 200)])
  addRequest(ward, MONDAY, ask('this', 'L'))
  expect(ward.cells.ann[MONDAY.date].requests).toEqual([ask('not', 'E', 200), ask('this', 'L')])
  addRequest(ward, MONDAY, ask('not', 'N'))
  expect(ward.cells.ann[MONDAY.date].requests).toContainEqual(ask('this', 'L'))
})

test('granted leave goes with its request, unless it is locked or was never asked for', () => {
  const ward = weekOf('AAAE---')
  for (const day of [0, 1]) addRequest(ward, on('ann', day), ask('this', 'A'))
  for (const day of [2, 3]) addRequest(ward, on('ann', day), ask('this', 'E'))
  setLocks(ward, [on('ann', 1)], true)
  for (const day of [0, 1, 2, 3]) removeRequests(ward, on('ann', day))
  expect(rowOf(ward, 'ann')).toBe('-AAE---')
})

test('granted leave stays when its request is made stronger, and goes when something else is asked', () => {
  const ward = weekOf('A------')
  addRequest(ward, MONDAY, ask('this', 'A'))
  addRequest(ward, MONDAY, ask('this', 'A', 200))
  expect(rowOf(ward, 'ann')).toBe('A------')
  addRequest(ward, MONDAY, ask('this', 'E'))
  expect(rowOf(ward, 'ann')).toBe('-------')
})
