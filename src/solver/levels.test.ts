import { expect, test } from 'vitest'
import { planOf } from '../planning/plan'
import type { RowLimit } from '../problem/limits'
import { nothingKnown, type Problem } from '../problem/problem'
import { scoreRoster } from '../problem/scorer'
import { valueSet } from '../problem/values'
import { dutchIcu } from '../samples/dutch-icu'
import { finished } from '../slicing/finished'
import { countingClock } from '../testing/counting-clock'
import { USUAL_LEVELS } from './cost'
import { levelsOf } from './levels'
import { solveOnce } from './solve-once'

const explain = () => ({ text: '' })
const work = valueSet([1])

/** One nurse, whose shifts of 10 hours are bounded by `most`, and so many cover lines that each want the nurse daily. */
function oneNurse(days: number, most: RowLimit['most'], lines: number): Problem {
  const windows = [{ sets: [work], first: 0, last: days - 1, step: 1, amount: 10 }]
  const choices = Array.from({ length: days }, () => valueSet([0, 1]))
  const limits = [{ rule: 'hours', windows, most, explain }]
  const cover = Array.from({ length: days * lines }, (_, at) => ({
    rule: 'cover',
    day: at % days,
    terms: [{ nurses: [0], day: at % days, values: work, sign: 1 as const }],
    least: { amount: 1, weight: 'must' as const },
    explain,
  }))
  return { days, values: 2, nurses: [{ limits, choices, first: 0, last: days - 1, outside: nothingKnown }], cover }
}

function solved(problem: Problem) {
  const answer = finished(
    solveOnce(problem, [new Uint8Array(problem.days)], { seed: 1, clock: countingClock(), ms: 1500 }),
  )
  return { ...scoreRoster(problem, answer.roster), bound: answer.bound }
}

test('an ordinary ward has the usual levels', () => {
  expect(levelsOf(planOf(dutchIcu()).problem)).toEqual(USUAL_LEVELS)
})

// 3 days are folded into the automaton, and 10 are a counter.
test.each([
  [3, 900_000_000], // (3 × 10)² × 1,000,000
  [10, 10_000_000_000], // (10 × 10)² × 1,000,000
])('over %i days the heaviest squared preference gives way to cover, with proof', (days, penalty) => {
  const problem = oneNurse(days, { amount: 0, weight: 1_000_000, charge: 'squared' }, 1)
  expect(solved(problem)).toMatchObject({ broken: 0, unfilled: 0, penalty, bound: penalty })
})

test.each([1, 10])('over %i days no number of unfilled shifts outranks a must', (days) => {
  // The last shift would be 1 hour too many, and would fill 1,100 lines.
  const problem = oneNurse(days, { amount: 10 * days - 1, weight: 'must' }, 1100)
  expect(solved(problem)).toMatchObject({ broken: 0, unfilled: 1100 })
})
