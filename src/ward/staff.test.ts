import { expect, test } from 'vitest'
import { emptyWard } from './empty-ward'
import { addNurses, commonestHours, moveNurse, setStaffDates } from './staff'

function staffed() {
  const ward = emptyWard('', { start: '2027-02-01', end: '2027-02-07' })
  ward.nurses = ['Ann', 'Bo', 'Cy'].map((name, index) => ({ id: `n${index + 1}`, name, groups: [] }))
  return ward
}

test('a nurse moves within the list and not off its ends', () => {
  const ward = staffed()
  moveNurse(ward, 'n1', 2)
  moveNurse(ward, 'n2', -1)
  expect(ward.nurses.map(({ name }) => name)).toEqual(['Bo', 'Cy', 'Ann'])
})

test('a last day takes out the nurse’s later cells, locked ones too, and keeps that day', () => {
  const ward = staffed()
  ward.cells.n1 = { '2027-02-03': { code: 'E' }, '2027-02-04': { code: 'E', locked: true } }
  setStaffDates(ward, 'n1', { leaves: '2027-02-03' })
  expect(ward.cells.n1).toEqual({ '2027-02-03': { code: 'E' } })
  setStaffDates(ward, 'n1', { leaves: undefined })
  expect(ward.nurses[0]).not.toHaveProperty('leaves')
})

test('new nurses join the groups that they name, and have the commonest hours unless they bring their own', () => {
  const ward = emptyWard('', { start: '2027-02-01', end: '2027-02-07' })
  addNurses(ward, [{ name: 'Ann', hoursPerWeek: 20, groups: ['Red', 'red'] }, { name: 'Bo' }, { name: 'Cy' }], 36)
  addNurses(ward, [{ name: 'Di', groups: ['Blue', 'RED'] }], commonestHours(ward.nurses))
  expect(ward.groups.map(({ name }) => name)).toEqual(['Red', 'Blue'])
  expect(ward.nurses.map(({ hoursPerWeek }) => hoursPerWeek)).toEqual([20, 36, 36, 36])
  const [red, blue] = ward.groups.map(({ id }) => id)
  expect(ward.nurses.map(({ groups }) => groups)).toEqual([[red], [], [], [blue, red]])
})
