import { expect, test } from 'vitest'
import { planOf } from '../../planning/plan'
import { scoreRow } from '../../problem/scorer'
import { weeklyRest } from '../../rules/kinds/weekly-rest'
import { newRule } from '../../rules/rule'
import { wardWith } from '../../testing/one-nurse'
import { runs } from '../../testing/series'
import { Random } from '../random'
import { rowCost } from '../rows/row-cost'
import { NurseCompiler } from './nurse-model'

test.each([
  ['week', null],
  ['week', 60],
  ['seven-days', null],
] as const)(
  'a weekly rest (%s, or %s hours) is all in the automaton, whose paths are the rows that keep it',
  (span, fortnight) => {
    const rule = newRule(weeklyRest, { hours: 40, span, fortnight }, 'must')
    const { problem } = planOf(wardWith([rule], `DLN|${'-'.repeat(18)}|E`, { start: '2027-03-17' }))
    const [nurse] = problem.nurses
    const model = new NurseCompiler(problem.days, problem.values).compile(nurse)
    expect(model.counters).toEqual([])

    const random = new Random(1)
    const rows = Array.from({ length: runs(200) }, () =>
      Uint8Array.from(nurse.choices, ({ members }) => members[random.below(members.length)]),
    )
    const keeps = rows.map((row) => scoreRow(nurse, row).broken === 0)
    expect(new Set(keeps).size).toBe(2)
    expect(rows.map((row) => rowCost(model, row))).toEqual(keeps.map((isKept) => (isKept ? 0 : Infinity)))
  },
)
