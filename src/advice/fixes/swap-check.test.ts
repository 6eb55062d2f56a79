import { produce } from 'immer'
import { expect, test } from 'vitest'
import { restHours } from '../../rules/kinds/rest-hours'
import { newRule } from '../../rules/rule'
import { dateOfDay } from '../../samples/shorthand'
import { finished } from '../../slicing/finished'
import { smallWard } from '../../testing/small-ward'
import { readRoster } from '../../ward/cells'
import { WORK } from '../../ward/days'
import { applyChanges } from './changes'
import { checkSwap } from './swap-check'

const REST = newRule(restHours, { after: [WORK], hours: 11, exception: null }, 'must')

test('a swap gets a yes, or the rule that says no', () => {
  const ward = smallWard({ Ann: 'EE-A', Bea: 'LL-E', Cas: '--Nn' }, '', [REST])
  const check = (to: string, ...days: number[]) =>
    finished(checkSwap(ward, { from: 'ann', to, dates: days.map((day) => dateOfDay(ward, day)) }, { locale: 'en-GB' }))
  expect(check('bea', 1)).toMatchObject({
    proposal: { breaks: [{ nurse: 'ann', detail: expect.stringMatching(/^8 hours of rest/) as string }] },
  })
  expect(check('bea', 3)).toEqual({ obstacle: 'They have the same then, so there is nothing to swap.' })
  expect(check('cas', 3)).toEqual({ obstacle: 'Ann is away on Thu 4 Feb: Annual leave.' })
  const both = check('bea', 1, 2)
  if ('obstacle' in both) throw new Error(both.obstacle)
  expect(both.proposal.breaks).toEqual([])
  expect(readRoster(produce(ward, (draft) => applyChanges(draft, both.proposal.changes))).ann.join('')).toBe('LLA')
})

test('a swap changes no day that is past, not even through a night that ends today', () => {
  const ward = smallWard({ Ann: 'NnE', Bea: '---' }, '')
  const check = (day: number) => {
    const swap = { from: 'ann', to: 'bea', dates: [dateOfDay(ward, day)], firstOpenDay: dateOfDay(ward, 2) }
    return finished(checkSwap(ward, swap, { locale: 'en-GB' }))
  }
  expect(check(2)).toEqual({ obstacle: expect.stringContaining('Mon 1 Feb is past.') as string })
  expect(check(3)).toHaveProperty('proposal')
})
