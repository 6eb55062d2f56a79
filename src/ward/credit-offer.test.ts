import { expect, test } from 'vitest'
import { weekOf } from '../testing/editing'
import { answerCreditOffer, creditOffer } from './credit-offer'
import { shiftOn } from './on-date'
import type { Ward } from './schema'

const WHEN = { from: '2027-02-01', shown: '2027-02-01' }

function wardOf(hours: number): Ward {
  const ward = weekOf()
  const leave = ward.shifts[5]
  ward.shifts = [leave, { ...leave, code: 'S', name: 'Sick' }, { ...leave, code: 'U', name: 'Unpaid', minutes: 0 }]
  ward.nurses[0].hoursPerWeek = 40
  ward.nurses[1].hoursPerWeek = hours
  return ward
}

test('the offer names the nurse whose leave is furthest out, and is not made where fixed hours are right', () => {
  // Five days of 8 hours.
  expect(creditOffer(wardOf(20))?.example).toEqual({ nurse: 'bea', counted: 40, contract: 20 })
  expect(creditOffer(wardOf(40))).toBeUndefined()
})

test.each([
  [true, ['contract', 'rostered', 'fixed']],
  [false, ['fixed', 'fixed', 'fixed']],
])('taken or not (%s), it leaves the past and unpaid leave alone, and is not made again', (isTaken, credits) => {
  const ward = wardOf(20)
  answerCreditOffer(ward, isTaken, WHEN)
  expect(ward.shifts.map((shift) => shiftOn(shift, WHEN.from).credit)).toEqual(credits)
  expect(ward.shifts.map((shift) => shiftOn(shift, '2027-01-31').credit)).toEqual(['fixed', 'fixed', 'fixed'])
  expect(creditOffer(ward)).toBeUndefined()
})
