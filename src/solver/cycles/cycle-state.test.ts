import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cycleOf } from '../../planning/cycle-limits'
import { scoreCycle } from '../../problem/cycle'
import { randomWard } from '../../testing/random-ward'
import { BROKEN, costOf } from '../cost'
import { Random } from '../random'
import { CycleState } from './cycle-state'

test('after any changes, the fast cost of a cycle is the plain scorer’s, for every kind of rule', () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 4 }), (seed, weeks) => {
    const cycle = cycleOf(randomWard(seed), 'n0', weeks)
    const [state, random] = [new CycleState(cycle, 10), new Random(seed)]
    for (let change = 0; change < 60; change++) {
      state.set(random.below(cycle.days), random.below(cycle.values))
      if (change % 15 > 0) continue
      const plain = costOf(scoreCycle(cycle, state.row))
      expect(Math.abs(state.cost() - plain)).toBeLessThan(plain < BROKEN ? 1e-3 : 1)
    }
  })
  fc.assert(property, { seed: 3, numRuns: 150, endOnFailure: true })
})
