import { expect, test } from 'vitest'
import { say } from '../messages/translator'
import { wardWith } from '../testing/one-nurse'
import { changeCell } from '../ward/cells'
import { FREE } from '../ward/days'
import type { Cell, Ward } from '../ward/schema'
import { planOf } from './plan'
import { reportOn } from './report'

function withMonday(row: string, cell: Cell): Ward {
  const ward = wardWith([], row)
  changeCell(ward, { nurse: 'ann', date: '2027-02-01' }, cell)
  return ward
}

function told(ward: Ward, row?: string[]) {
  return reportOn(ward, { roster: row && { ann: row } }).violations.map(({ hard, cost, message }) => [
    hard || cost,
    say(message),
  ])
}

function mondayChoices(ward: Ward) {
  const { periodIndex, problem } = planOf(ward)
  return problem.nurses[0].choices[0].members.map((value) => periodIndex.codeOf(value))
}

test('a request costs its weight when refused, and a promise is a must', () => {
  const requests: Cell['requests'] = [
    { wants: 'this', days: [FREE], weight: 20 },
    { wants: 'not', days: ['N'], weight: 'must' },
  ]
  expect(told(withMonday('-', { requests }))).toEqual([])
  expect(told(withMonday('N', { requests }))).toEqual([
    [true, 'Was promised not to have Night.'],
    [20, 'Asked for the day off.'],
  ])
  expect(reportOn(withMonday('E', { requests })).nurses[0]).toMatchObject({ requests: 2, granted: 1, penalty: 20 })
})

test('the solver may hand out leave only where it was asked for, and takes none away', () => {
  expect(mondayChoices(withMonday('E', {}))).toEqual(['', 'E', 'D', 'L', 'N'])
  expect(mondayChoices(withMonday('E', { requests: [{ wants: 'this', days: ['AL'], weight: 1 }] }))).toContain('AL')
  expect(mondayChoices(withMonday('A', {}))).toEqual(['AL'])
})

test('a roster that departs from a lock, or invents leave, breaks a must', () => {
  expect(told(withMonday('E-', { locked: true }), ['L', 'AL'])).toEqual([
    [true, 'Late in a cell that is locked to Early.'],
    [true, 'Annual leave may stand only in a locked cell.'],
  ])
})

test('a nurse works neither a barred shift nor a day off the staff', () => {
  expect(told(wardWith([], 'L|EL', { nurse: { cannotWork: ['L'], joins: '2027-02-02' } }))).toEqual([
    [true, 'Cannot work Late.'],
    [true, 'Early on a day when the nurse is not on the staff.'],
  ])
})

test.each([
  ['ND-ND', 0],
  ['D---N', 0], // the other halves lie in the unknown
  ['N---D', 2],
])('where Night takes Day as its second cell, %s breaks %i musts', (row, hard) => {
  const shifts = wardWith([], '-').shifts.map((shift) => (shift.code === 'N' ? { ...shift, tail: 'D' } : shift))
  expect(reportOn(wardWith([], row, { ward: { shifts } })).hard).toBe(hard)
})

test('an absence on a day off the staff breaks nothing, whether a roster has it or not', () => {
  const ward = wardWith([], 'AE', { nurse: { joins: '2027-02-02' } })
  for (const row of [undefined, ['AL', 'E'], ['', 'E']]) expect(told(ward, row)).toEqual([])
})
