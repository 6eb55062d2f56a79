import { describe, expect, test } from 'vitest'
import { locksOf, on, rowOf, weekOf } from '../testing/editing'
import { clearCells, clearUnlocked, enterCodes, setLocks } from './edits'

const fill = (code: string, ...days: number[]) => days.map((day) => ({ ...on('ann', day), code }))

describe('entering', () => {
  test('locks what is entered', () => {
    const ward = weekOf('L------')
    enterCodes(ward, fill('E', 1, 2))
    expect([rowOf(ward, 'ann'), locksOf(ward, 'ann')]).toEqual(['LEE----', '-##----'])
  })

  test('fills a range with whole two-cell nights, and none past the period', () => {
    const ward = weekOf()
    enterCodes(ward, fill('N', 0, 1, 2, 6))
    expect(rowOf(ward, 'ann')).toBe('NnNn--N')
    expect(ward.cells.ann[on('ann', 7).date]).toBeUndefined()
  })

  test.each([
    ['E', 1, '-E-----'],
    ['E', 2, '--E----'],
    ['N', 0, 'Nn-----'],
    ['N', 1, '-Nn----'],
    ['N', 2, '--Nn---'],
  ])('%s on day %i leaves no half of a night behind', (code, day, after) => {
    const ward = weekOf('-Nn----')
    enterCodes(ward, fill(code, day))
    expect(rowOf(ward, 'ann')).toBe(after)
  })

  test('records an earlier day without a lock, and skips days off the staff', () => {
    const ward = weekOf()
    ward.nurses[0].leaves = on('ann', 0).date
    enterCodes(ward, fill('E', -1, 0, 1))
    expect(ward.cells.ann).toEqual({ '2027-01-31': { code: 'E' }, '2027-02-01': { code: 'E', locked: true } })
  })
})

describe('clearing', () => {
  test('first locks the emptied cells as days off, then unlocks them', () => {
    const ward = weekOf('E-L----')
    const cells = [0, 1, 2].map((day) => on('ann', day))
    clearCells(ward, cells)
    expect([rowOf(ward, 'ann'), locksOf(ward, 'ann')]).toEqual(['-------', '#-#----'])
    clearCells(ward, cells)
    expect(ward.cells.ann).toEqual({})
  })

  test('starting afresh keeps locked shifts and leave', () => {
    const ward = weekOf('ELA-Nn-')
    setLocks(ward, [on('ann', 1)], true)
    clearUnlocked(ward)
    expect(rowOf(ward, 'ann')).toBe('-LA----')
  })
})
