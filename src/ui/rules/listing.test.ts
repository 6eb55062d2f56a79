import { expect, test } from 'vitest'
import { say } from '../../messages/translator'
import { succession } from '../../rules/kinds/succession'
import { newRule } from '../../rules/rule'
import { wardWith } from '../../testing/one-nurse'
import { LEAVE, NIGHT } from '../../ward/days'
import type { Rule, Ward } from '../../ward/schema'
import { filtered, linesOf } from './listing'

const rule = (label: string, weight: Rule['weight'], who?: Rule['who']) =>
  newRule(succession, { first: [NIGHT], is: 'never', next: [LEAVE] }, weight, { label, who })

const ward: Ward = {
  ...wardWith(
    [
      rule('light', 1),
      rule('team', 50, { group: 'a' }),
      rule('own', 'must', { nurse: 'zoe' }),
      rule('unmanned', 50, { group: 'b' }),
    ],
    '-',
  ),
  groups: [
    { id: 'a', name: 'Team A' },
    { id: 'b', name: 'Team B' },
  ],
  nurses: [
    { id: 'ann', name: 'Ann', groups: [] },
    { id: 'zoe', name: 'Zoë', groups: ['a'] },
  ],
}

const found = (text: string, who?: Rule['who']) =>
  filtered(ward, linesOf(ward), { text, who }).map((line) => line.rule.label)

test('musts come first, then preferences by weight', () => {
  expect(found('')).toEqual(['own', 'team', 'unmanned', 'light'])
})

test('a search takes its words in any order, case and accent', () => {
  expect(found(' LEAVE zoe ')).toEqual(['own'])
})

test('the rules for a nurse or a group are all those that bind them', () => {
  expect(found('', { nurse: 'ann' })).toEqual(['light'])
  expect(found('', { nurse: 'zoe' })).toEqual(['own', 'team', 'light'])
  expect(found('', { group: 'b' })).toEqual(['unmanned', 'light'])
})

test('a rule that can bind nobody, or names what the ward lacks, says so', () => {
  const warnings = (of: Ward) => linesOf(of).map(({ warning }) => warning && say(warning))
  expect(warnings(ward)).toEqual([undefined, undefined, 'No nurse is in this group.', undefined])
  expect(warnings({ ...ward, shifts: ward.shifts.filter(({ night }) => !night) })[0]).toBe(
    'No shift is marked as a night.',
  )
})
