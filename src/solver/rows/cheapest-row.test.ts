import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planOf } from '../../planning/plan'
import { scoreRow } from '../../problem/scorer'
import { everyRow } from '../../testing/every-row'
import { randomWard } from '../../testing/random-ward'
import { counterCost } from '../compile/counters'
import { NurseCompiler } from '../compile/nurse-model'
import { BROKEN, costOf } from '../cost'
import { Random } from '../random'
import { cheapestRow } from './cheapest-row'

test('the cheapest row is the one that exhaustive search finds, and a narrow beam still gives a true bound', () => {
  let compared = 0
  const property = fc.property(fc.nat(), (seed) => {
    const { problem } = planOf(randomWard(seed, { days: 8, shifts: 1, rules: 9, musts: 0.15 }))
    const { days, values } = problem
    const [nurse] = problem.nurses
    const model = new NurseCompiler(days, values).compile(nurse)
    const random = new Random(seed)
    const extra = model.cellCost.map(() => random.below(40) - 25)
    const priced = (row: Uint8Array) =>
      row.reduce((sum, value, day) => sum + extra[day * values + value], costOf(scoreRow(nurse, row)))
    const least = Math.min(...everyRow(nurse).map(priced))
    if (least > BROKEN / 2) return

    const question = {
      model,
      prices: model.cellCost.map((cost, cell) => cost + extra[cell]),
      from: 0,
      to: days,
      start: 0,
      end: model.automaton.layers[days],
      counts: new Int32Array(model.counters.length),
      counterCost: (counter: number, count: number) => {
        const cost = counterCost(model.counters[counter], count)
        return cost < BROKEN ? cost : Infinity
      },
    }
    const { row, bound } = cheapestRow(question, { beam: 10_000, below: Infinity, followed: [] })
    expect(row && priced(row)).toBeCloseTo(least)
    expect(bound + model.constant).toBeCloseTo(least)
    const narrow = cheapestRow(question, { beam: 1, below: Infinity, followed: [] })
    expect(narrow.bound + model.constant).toBeLessThan(least + 1e-6)
    compared++
  })
  fc.assert(property, { seed: 2, numRuns: 300, endOnFailure: true })
  expect(compared).toBeGreaterThan(150)
})
