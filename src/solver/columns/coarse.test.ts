import { expect, test } from 'vitest'
import { planOf } from '../../planning/plan'
import { count } from '../../rules/kinds/count'
import { newRule } from '../../rules/rule'
import { wardWith } from '../../testing/one-nurse'
import { coarsened } from './coarse'

const rules = [1, 5, 20].map((weight) => ({
  ...newRule(count, { range: { most: 1 }, of: ['N'], span: 'period', charge: 'each' }, weight),
  id: `weight-${weight}`,
}))
const { problem } = planOf(wardWith(rules, '???'))
const weightsKept = (bound: number) => coarsened(problem, bound)?.nurses[0].limits.map(({ most }) => most?.weight)

test('the fewest light weights are left out that let a bound be rounded up', () => {
  expect(weightsKept(29)).toEqual([5, 20])
  expect(weightsKept(30)).toEqual([20])
  expect(weightsKept(40)).toBeUndefined()
})
