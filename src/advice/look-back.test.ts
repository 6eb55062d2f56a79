import { expect, test } from 'vitest'
import { count } from '../rules/kinds/count'
import { runLength } from '../rules/kinds/run-length'
import { newRule, numbered, type NewRule } from '../rules/rule'
import { weekOf } from '../testing/editing'
import { WORK } from '../ward/days'
import { lookBack } from './look-back'

const reachOf = (rule: NewRule) => lookBack({ ...weekOf(), rules: numbered([rule]) })

test('it is as far as the longest rule reaches, though nothing of the past is known yet', () => {
  expect(reachOf(newRule(runLength, { of: [WORK], range: { most: 6 } }, 'must'))).toBe(6)
  expect(reachOf(newRule(count, { of: [WORK], range: { most: 9 }, span: { days: 14 }, charge: 'each' }, 1))).toBe(13)
})
