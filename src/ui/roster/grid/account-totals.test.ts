import { produce } from 'immer'
import { expect, test } from 'vitest'
import { on } from '../../../testing/editing'
import { smallWard } from '../../../testing/small-ward'
import { changeCell } from '../../../ward/cells'
import type { Ward } from '../../../ward/schema'
import { createAccountTotals } from './account-totals'

const withCode = (ward: Ward, day: number, code: string): Ward =>
  produce(ward, (draft) => changeCell(draft, on('ann', day), { code }))

test('the account follows a roster, an edit of the past and a change of contract', () => {
  // The second week is open. Ann has 14 hours a week, and worked 24 in the first.
  const first = {
    ...smallWard({ Ann: 'EEE----EA-----', Bea: '-------L------' }, ''),
    period: { start: '2027-02-08', end: '2027-02-14' },
  }
  first.nurses[0].hoursPerWeek = 14
  const totalsOf = createAccountTotals()
  const before = totalsOf(first, 1)
  expect(before.get('ann')).toMatchObject({ due: 14, worked: 8, credited: 8, balance: 10 + 2 })
  expect(before.get('bea')).toMatchObject({ due: undefined, worked: 8, balance: undefined })

  const solved = withCode(first, 10, 'L')
  const after = totalsOf(solved, 1)
  expect(after.get('ann')).toMatchObject({ worked: 16, balance: 10 + 10 })
  expect(after.get('bea')).toBe(before.get('bea'))

  const corrected = withCode(solved, 0, '')
  expect(totalsOf(corrected, 2).get('ann')?.balance).toBe(2 + 10)
  const changed = produce(corrected, (draft) => void (draft.nurses[0].hoursPerWeek = 21))
  // 16 and 24 hours, each of 21.
  expect(totalsOf(changed, 3).get('ann')).toMatchObject({ due: 21, balance: -5 + 3 })
})
