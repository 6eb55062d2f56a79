import { expect, test } from 'vitest'
import { locksOf, on, rowOf, weekOf } from '../testing/editing'
import type { Ward } from './schema'
import { applySwap, obstacleTo, swapOf } from './swap'

const toBea = (ward: Ward, ...days: number[]) =>
  swapOf(
    ward,
    'ann',
    'bea',
    days.map((day) => on('ann', day).date),
  )

test('a run moves to free cells, swaps with taken ones, and locks both nurses', () => {
  const ward = weekOf('EEE----', '-LLL---')
  applySwap(ward, toBea(ward, 0, 1))
  expect([rowOf(ward, 'ann'), rowOf(ward, 'bea')]).toEqual(['-LE----', 'EELL---'])
  expect([locksOf(ward, 'ann'), locksOf(ward, 'bea')]).toEqual(['##-----', '##-----'])
})

test('a swap widens until it splits no two-cell night of either nurse', () => {
  const ward = weekOf('Nn-E---', '-NnL---')
  applySwap(ward, toBea(ward, 0))
  expect([rowOf(ward, 'ann'), rowOf(ward, 'bea')]).toEqual(['-NnE---', 'Nn-L---'])
})

test('leave and days off the staff stand in the way', () => {
  const ward = weekOf('EEE----', 'A------')
  ward.nurses[1].leaves = on('bea', 1).date
  expect([0, 1, 2].map((day) => obstacleTo(ward, toBea(ward, day)))).toEqual(['absent', undefined, 'off-staff'])
})
