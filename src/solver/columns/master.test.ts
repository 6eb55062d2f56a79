import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planOf } from '../../planning/plan'
import { scoreRoster } from '../../problem/scorer'
import { finished } from '../../slicing/finished'
import { optimumOf } from '../../testing/optimum'
import { randomWard } from '../../testing/random-ward'
import { Compilers } from '../compile/nurse-model'
import { costOf } from '../cost'
import { Random } from '../random'
import { tuningFor } from '../tuning'
import { compileFor } from './context'
import { diveWhole } from './dive'
import { Goal } from './goal'
import { masterOfFlows, masterOfRows } from './masters'
import { Polisher } from './polisher'

test.each([
  ['rows', masterOfRows],
  ['flows', masterOfFlows],
])('a master of %s gives a true bound after any round, and a roster at its true cost', (_, masterOf) => {
  const seen = { positive: 0, tight: 0 }
  const property = fc.property(fc.nat(), (seed) => {
    const { problem, roster } = planOf(randomWard(seed, { nurses: 4, days: 12, rules: 8, musts: 0.08 }))
    const optimum = optimumOf(problem)?.penalty
    if (!optimum) return
    const [tuning, random] = [tuningFor(problem), new Random(seed)]
    const context = { problem, tuning, random, compilers: new Compilers(), goal: new Goal(problem) }
    const model = finished(compileFor(context, problem))
    const master = masterOf(model, context)
    finished(master.load(finished(new Polisher(model, tuning, random).begin(roster)).roster))
    const bounds = Array.from({ length: 60 }, () => (finished(master.relax()), finished(master.bound())))
    expect(Math.max(...bounds)).toBeLessThan(optimum + 1e-4)
    const found = finished(diveWhole(master, 0))
    expect(found.cost).toBeCloseTo(costOf(scoreRoster(problem, found.roster)), 3)
    seen.positive++
    if (Math.max(...bounds) > 0.9 * optimum) seen.tight++
  })
  fc.assert(property, { seed: 8, numRuns: 50, endOnFailure: true })
  expect(seen.positive).toBeGreaterThan(25)
  expect(seen.tight).toBeGreaterThan(0.7 * seen.positive)
})
