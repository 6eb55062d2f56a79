import { expect, test } from 'vitest'
import { smallWard } from '../testing/small-ward'
import type { Ward } from '../ward/schema'
import { hoursAccountOf } from './hours'
import { ledgerOf, monthsBefore } from './ledger'

/** Ann owes 2 hours a day, and has a roster for 1 February to 7 March, with an Early on each Monday. */
function fiveWeeks(): Ward {
  const ward = smallWard({ Ann: 'E------'.repeat(5) }, '')
  Object.assign(ward.nurses[0], {
    hoursPerWeek: 14,
    balance: { on: '2027-02-22', hours: 10 },
    adjustments: [{ on: '2027-03-07', hours: -1, kind: 'payout' }],
  })
  return ward
}

test.each([
  // Three weeks of 8 hours for 14 come to -18, before the opening balance.
  ['2027-02-21', '2027-02-23', [-18, 10, 16, 14]],
  // 10, less 6 for each of two weeks, less the payment. The 8th was never planned.
  ['2027-03-07', '2027-03-08', [-2, -3, -3]],
])('the lines from %s to %s lead to the balance', (start, end, balances) => {
  const ward = fiveWeeks()
  const account = hoursAccountOf(ward, ward.nurses[0], { start, end })
  expect(ledgerOf(account, { start, end }).map(({ balance }) => balance / 60)).toEqual(balances)
  expect(account.balance / 60).toBe(balances.at(-1))
})

test('an earlier balance is made of the months since the opening balance', () => {
  const ward = fiveWeeks()
  const months = monthsBefore(ward, ward.nurses[0], '2027-03-03')
  expect(months.map(({ period, account }) => [period.start, period.end, account.balance / 60])).toEqual([
    ['2027-02-22', '2027-02-28', 10 + 8 - 14],
    ['2027-03-01', '2027-03-02', 4 + 8 - 4],
  ])
})
