import { expect, test } from 'vitest'
import { planOf } from '../planning/plan'
import type { Window } from '../problem/limits'
import { RULE_KINDS } from '../rules/catalogue'
import { LIMIT_WORK, type RuleKind } from '../rules/kind'
import { newRule } from '../rules/rule'
import { wardWith } from '../testing/one-nurse'
import { sum } from '../ward/arithmetic'
import type { Ward } from '../ward/schema'
import { ruleFault } from './ward-fault'
import { workOf } from './work-fault'

const YEAR = '-'.repeat(364)
const SETTING: Partial<Ward> = {
  nurses: ['ann', 'bea', 'cat'].map((id) => ({ id, name: id, groups: [], hoursPerWeek: 32 })),
  weekend: { first: 4, length: 3, nightBefore: true },
}

/** The fields that it starts with, and those with one at a time made as heavy as it can be. */
function heavyFields(kind: RuleKind, ward: Ward): Record<string, unknown>[] {
  const initial = kind.initial(ward)
  const changes = Object.entries(kind.fields).flatMap(([name, { input }]): object[] => {
    if (input.type === 'number') return [{ [name]: input.max }]
    if (input.type === 'range') return [{ [name]: { least: input.max } }, { [name]: { most: input.max } }]
    return input.type === 'span' ? [{ [name]: { days: 100 } }] : []
  })
  return [{}, ...changes].map((change) => ({ ...initial, ...change }))
}

function readingsOf({ sets, first, last, step }: Window): number {
  return sets.length * Math.max(0, Math.floor((last - first) / step) + 1)
}

test.each(RULE_KINDS)('the work of a rule of the kind $kind is not far above its estimate', (kind) => {
  const bare = wardWith([], YEAR, { ward: SETTING })
  const rules = heavyFields(kind, bare).map((fields) => newRule(kind, fields, 1))
  for (const rule of rules.filter((one) => !ruleFault(bare, one))) {
    const ward = wardWith([rule], YEAR, { ward: SETTING })
    const { nurses, cover } = planOf(ward).problem
    const rows = nurses.flatMap(({ limits }) => limits)
    const work = LIMIT_WORK * (rows.length + cover.length) + sum(rows.flatMap(({ windows }) => windows.map(readingsOf)))
    expect(work / workOf(ward).total, JSON.stringify(rule.fields)).toBeLessThan(4)
  }
})
