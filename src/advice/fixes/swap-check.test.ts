import { produce } from 'immer'
import { expect, test } from 'vitest'
import { Translator } from '../../messages/translator'
import { restHours } from '../../rules/kinds/rest-hours'
import { newRule } from '../../rules/rule'
import { dateOfDay } from '../../samples/shorthand'
import { finished } from '../../slicing/finished'
import { smallWard } from '../../testing/small-ward'
import { readRoster } from '../../ward/cells'
import { WORK } from '../../ward/days'
import { createAdviceContext } from '../context'
import { applyChanges } from './changes'
import { checkSwap, type SwapAnswer } from './swap-check'

const REST = newRule(restHours, { after: [WORK], hours: 11, exception: null }, 'must')

const british = new Translator('en-GB')

const obstacleIn = (answer: SwapAnswer) => 'obstacle' in answer && british.say(answer.obstacle)

test('a swap gets a yes, or the rule that says no', () => {
  const ward = smallWard({ Ann: 'EE-A', Bea: 'LL-E', Cas: '--Nn' }, '', [REST])
  const check = (to: string, ...days: number[]) =>
    finished(
      checkSwap(ward, { from: 'ann', to, dates: days.map((day) => dateOfDay(ward, day)) }, createAdviceContext()),
    )
  const tiring = check('bea', 1)
  const breaks = 'proposal' in tiring ? tiring.proposal.breaks : []
  expect(breaks.map(({ nurse }) => nurse)).toEqual(['ann'])
  expect(british.say(breaks[0].message)).toMatch(/^8 hours of rest/)
  expect(obstacleIn(check('bea', 3))).toBe('They have the same then, so there is nothing to swap.')
  expect(obstacleIn(check('cas', 3))).toBe('Ann is away on Thu 4 Feb: Annual leave.')
  expect(obstacleIn(check('bea', 1, 3))).toMatch(/^Both have a day off on Wed 3 Feb, so nothing would be exchanged/)
  const both = check('bea', 1, 2)
  if ('obstacle' in both) throw new Error(british.say(both.obstacle))
  expect(both.proposal.breaks).toEqual([])
  expect(readRoster(produce(ward, (draft) => applyChanges(draft, both.proposal.changes))).ann.join('')).toBe('LLA')
})

test('a swap changes no day that is past, not even through a night that ends today', () => {
  const ward = smallWard({ Ann: 'NnE', Bea: '---' }, '')
  const check = (day: number) => {
    const swap = { from: 'ann', to: 'bea', dates: [dateOfDay(ward, day)], firstOpenDay: dateOfDay(ward, 2) }
    return finished(checkSwap(ward, swap, createAdviceContext()))
  }
  expect(obstacleIn(check(2))).toContain('Mon 1 Feb is past.')
  expect(check(3)).toHaveProperty('proposal')
})
