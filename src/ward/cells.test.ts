import { expect, test } from 'vitest'
import { wardWith } from '../testing/one-nurse'
import { changeCell, readRoster, writeRoster } from './cells'

const MONDAY = { nurse: 'ann', date: '2027-02-01' }

test('a cell with nothing left in it leaves the document', () => {
  const ward = wardWith([], 'E')
  changeCell(ward, MONDAY, { code: undefined, requests: [] })
  expect(ward.cells.ann).toEqual({})
})

test('writing a roster leaves locked cells and other months alone', () => {
  const ward = wardWith([], 'N|EE?')
  changeCell(ward, MONDAY, { locked: true })
  writeRoster(ward, { ann: ['L', '', 'L'] })
  expect(readRoster(ward)).toEqual({ ann: ['E', '', 'L'] })
  expect(ward.cells.ann['2027-01-31']).toEqual({ code: 'N' })
})
