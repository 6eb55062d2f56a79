import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planOf } from '../../planning/plan'
import { scoreRoster } from '../../problem/scorer'
import { randomWard } from '../../testing/random-ward'
import { compileCover } from '../compile/cover-model'
import { NurseCompiler } from '../compile/nurse-model'
import { costOf } from '../cost'
import { levelsOf } from '../levels'
import { Random } from '../random'
import { NEIGHBOURHOODS } from './annealer'
import { adopt } from './construct'
import { refillRow } from './neighbourhoods/rebuild'
import { adaptPrices } from './prices'
import { RosterState } from './roster-state'

/** Makes random moves, holding the fast cost to the plain scorer after each. Returns how many were made. */
function wanderIn(seed: number, widest?: number) {
  const { problem, roster } = planOf(randomWard(seed))
  const random = new Random(seed)
  const compiler = new NurseCompiler(problem.days, problem.values, widest)
  const nurses = problem.nurses.map((nurse) =>
    compiler.compile(nurse, levelsOf(problem).broken, levelsOf(problem).broken),
  )
  const state = new RosterState({ ...problem, nurses, cover: compileCover(problem), levels: levelsOf(problem) })
  Array.from(adopt(state, roster, random, 1))
  adaptPrices(state, 5, 0.1, 1.1)
  state.setPriced(random.below(2) === 0)

  let made = 0
  for (let move = 0; move < 120; move++) {
    const allowance = (state.allowance = random.below(2) === 0 ? 1e15 : 3)
    const before = state.charge(state.rows)
    if (move % 20 === 0) refillRow(state, random, 1)
    else if (NEIGHBOURHOODS[random.below(NEIGHBOURHOODS.length)](state, random)) made++
    else {
      expect(state.charge(state.rows)).toBe(before)
      continue
    }
    const plain = scoreRoster(problem, state.copy())
    expect(state.cost).toBeCloseTo(costOf(plain, levelsOf(problem)), 2)
    expect(plain.rows.flatMap(({ strays }) => strays)).toEqual([])
    expect(state.charge(state.rows) - before).toBeLessThan(allowance + 0.01)
  }
  return made
}

test.each([
  ['in automata', undefined],
  ['when the automata may have only 3 states a day', 3],
])('the fast cost equals the plain score over random wards, locks and moves, %s', (_, widest) => {
  let made = 0
  fc.assert(
    fc.property(fc.nat(), (seed) => void (made += wanderIn(seed, widest))),
    { seed: 1, numRuns: 120, endOnFailure: true },
  )
  expect(made).toBeGreaterThan(700)
})
