import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planOf } from '../../planning/plan'
import { scoreRoster } from '../../problem/scorer'
import { countingClock } from '../../testing/counting-clock'
import { optimumOf } from '../../testing/optimum'
import { randomWard } from '../../testing/random-ward'
import { costOf } from '../cost'
import { Prover } from './prover'

test('on random wards with every kind of rule, the bound is never above the optimum, and a proof means optimal', () => {
  // One prover for all, as in the editor, so that what it keeps from the ward before is put to the test too.
  const prover = new Prover(countingClock())
  const seen = { solvable: 0, proven: 0 }
  const property = fc.property(fc.nat(), (seed) => {
    const { problem, roster } = planOf(randomWard(seed, { nurses: 4, days: 12, rules: 8, musts: 0.08 }))
    const optimum = optimumOf(problem)
    if (!optimum) return
    expect(costOf(scoreRoster(problem, optimum.roster))).toBeCloseTo(optimum.penalty, 3)
    prover.start(problem, roster, { seed })
    for (let step = 0; step < 30_000 && !prover.isDone; step++) prover.step()
    expect(prover.bound).toBeLessThan(optimum.penalty + 1e-3)
    expect(costOf(scoreRoster(problem, prover.best ?? roster))).toBeCloseTo(prover.bestCost, 3)
    seen.solvable++
    if (prover.bound >= prover.bestCost) seen.proven++
  })
  fc.assert(property, { seed: 5, numRuns: 120, endOnFailure: true })
  expect(seen.solvable).toBeGreaterThan(50)
  expect(seen.proven).toBeGreaterThan(0.9 * seen.solvable)
})
