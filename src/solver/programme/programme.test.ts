import fc from 'fast-check'
import { expect, test } from 'vitest'
import { scoreRoster } from '../../problem/scorer'
import { planOf } from '../../rules/plan'
import { twelveHour } from '../../samples/twelve-hour'
import { everyRow } from '../../testing/every-row'
import { optimumOf } from '../../testing/optimum'
import { randomWard } from '../../testing/random-ward'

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
  fc.assert(property, { seed: 4, numRuns: 120, endOnFailure: true })
  expect(Math.min(outcomes.some, outcomes.none)).toBeGreaterThan(10)
})
