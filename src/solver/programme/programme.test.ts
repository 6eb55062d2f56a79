import fc from 'fast-check'
import { expect, test } from 'vitest'
import { planOf } from '../../planning/plan'
import { scoreRoster } from '../../problem/scorer'
import { valueSet } from '../../problem/values'
import { twelveHour } from '../../samples/twelve-hour'
import { everyRow } from '../../testing/every-row'
import { optimumOf, solutionOf } from '../../testing/optimum'
import { randomWard } from '../../testing/random-ward'
import { runs } from '../../testing/series'
import { Random } from '../random'
import { programmeOf } from './programme'

test('HiGHS solves the twelve-hour ward to 0, with a roster that the plain scorer agrees on', () => {
  const { problem } = planOf(twelveHour())
  const { penalty, roster } = optimumOf(problem) ?? expect.fail('It has a solution.')
  expect(penalty).toBeCloseTo(0)
  expect(scoreRoster(problem, roster)).toMatchObject({ broken: 0, unfilled: 0, penalty: 0 })
})

test('on tiny random wards its optimum is that of exhaustive search, or both find none', () => {
  const outcomes = { some: 0, none: 0 }
  const property = fc.property(fc.nat(), (seed) => {
    const { problem } = planOf(randomWard(seed, { nurses: 2, days: 5, shifts: 1, musts: 0.15 }))
    const [ones, others] = problem.nurses.map(everyRow)
    const scores = ones.flatMap((one) => others.map((other) => scoreRoster(problem, [one, other])))
    const least = Math.min(
      ...scores.map(({ broken, unfilled, penalty }) => (broken + unfilled > 0 ? Infinity : penalty)),
    )
    expect(optimumOf(problem)?.penalty ?? Infinity).toBeCloseTo(least)
    outcomes[least < Infinity ? 'some' : 'none']++
  })
  fc.assert(property, { seed: 4, numRuns: runs(50), endOnFailure: true })
  expect(Math.min(outcomes.some, outcomes.none)).toBeGreaterThan(2)
})

test('with every cell held, it costs what the plain scorer says, or has no solution if a must is broken', () => {
  const outcomes = { some: 0, none: 0 }
  const property = fc.property(fc.nat(), (seed) => {
    const { problem } = planOf(randomWard(seed, { nurses: 3, days: 14, rules: 8, musts: 0.04 }))
    const random = new Random(seed)
    const roster = problem.nurses.map(({ choices }) =>
      Uint8Array.from(choices, ({ members }) => members[random.below(members.length)]),
    )
    const model = programmeOf(problem)
    for (const [nurse, row] of model.cells.entries()) {
      for (const [day, cell] of row.entries()) {
        model.programme.require([cell.holds(valueSet([roster[nurse][day]]))], '=', 1)
      }
    }
    const { broken, unfilled, penalty } = scoreRoster(problem, roster)
    const isValid = broken + unfilled === 0
    expect(solutionOf(model)?.penalty ?? Infinity).toBeCloseTo(isValid ? penalty : Infinity)
    outcomes[isValid ? 'some' : 'none']++
  })
  fc.assert(property, { seed: 6, numRuns: runs(100), endOnFailure: true })
  expect(Math.min(outcomes.some, outcomes.none)).toBeGreaterThan(5)
})

test('its rows hold only whole numbers', () => {
  for (let seed = 0; seed < 50; seed++) {
    const { rows, variables } = programmeOf(planOf(randomWard(seed)).problem).programme
    const numbers = rows.flatMap(({ terms, amount }) => [amount, ...terms.map(([factor]) => factor)])
    expect([...numbers, ...variables.map(({ most }) => most)].every(Number.isSafeInteger)).toBe(true)
  }
})
