import { produce } from 'immer'
import { expect, test } from 'vitest'
import { reportOn } from '../planning/report'
import { contract } from '../rules/kinds/contract-hours'
import { newRule, type NewRule } from '../rules/rule'
import { smallWard } from '../testing/small-ward'
import type { Ward } from '../ward/schema'
import { eveningOutOf, setEveningOut, stepFault, type EveningOut } from './evening-out'

const WEEKS = [
  { start: '2027-02-01', end: '2027-02-07' },
  { start: '2027-02-08', end: '2027-02-14' },
]
const must = newRule(contract, { margin: 8, side: 'either', charge: 'each' }, 'must')
const preference = newRule(contract, { margin: 2, side: 'either', charge: 'each' }, 10)

/** The second week is open. Ann works the 32 hours of the contract in each, and owes 100 from before. */
function wardWith(rules: NewRule[]): Ward {
  const ward = smallWard({ Ann: 'EEEE---EEEE---' }, '', rules)
  const nurses = [{ ...ward.nurses[0], hoursPerWeek: 32, balance: { on: '2027-02-01', hours: -100 } }]
  return { ...ward, nurses, period: WEEKS[1], plannedPeriods: [WEEKS[0]] }
}

const withSetting = (ward: Ward, wanted?: EveningOut): Ward =>
  produce(ward, (draft) => void setEveningOut(draft, wanted, 'Added'))
const verdictOn = (ward: Ward): number[] => [reportOn(ward).hard, reportOn(ward).score.penalty]

test('a debt is taken up by the preference alone, a step at a time, and earlier periods stay as they were', () => {
  const ward = withSetting(wardWith([must, preference]), { step: 16 })
  expect(eveningOutOf(ward)).toEqual({ step: 16 })
  // 32 + 16 - 2 hours are wanted, so 14 are missing.
  expect(verdictOn(ward)).toEqual([0, 140])
  expect(verdictOn({ ...ward, period: WEEKS[0] })).toEqual([0, 0])
  expect(verdictOn(withSetting(ward, {}))).toEqual([0, 980])
  expect([2, 2.5].map((step) => stepFault(ward, step) !== undefined)).toEqual([true, false])
})

test('switched off again, the rules are as they were', () => {
  const ward = wardWith([must, preference])
  expect(withSetting(withSetting(ward, { step: 16 })).rules).toEqual(ward.rules)
})

test('a ward with only a must gets a preference, and only one', () => {
  const ward = withSetting(withSetting(withSetting(wardWith([must]), { step: 8 })), { step: 16 })
  expect(ward.rules).toMatchObject([must, { label: 'Added', from: '2027-02-08' }])
  // It lets 4 hours pass, so 12 are missing.
  expect(verdictOn(ward)).toEqual([0, 120])
})
