import { expect, test } from 'vitest'
import { planOf } from '../../planning/plan'
import { scoreRoster } from '../../problem/scorer'
import { costOf } from '../../solver/cost'
import { Random } from '../../solver/random'
import { randomWard } from '../../testing/random-ward'
import { IncrementalScorer } from './incremental-scorer'

test('a trial gains what the plain scorer says, and is taken back without a trace', () => {
  for (let seed = 1; seed <= 40; seed++) {
    const { problem } = planOf(randomWard(seed))
    const random = new Random(seed)
    const draw = (nurse: number, day: number) => random.shuffled(problem.nurses[nurse].choices[day].members)[0]
    const roster = problem.nurses.map(({ choices }, nurse) => Uint8Array.from(choices, (_, day) => draw(nurse, day)))
    const before = costOf(scoreRoster(problem, roster))
    const scorer = new IncrementalScorer(problem, roster)
    for (let trial = 0; trial < 5; trial++) {
      const cells = Array.from({ length: 4 }, () => [random.below(roster.length), random.below(problem.days)])
      const mark = scorer.make(cells.map(([nurse, day]) => ({ nurse, day, value: draw(nurse, day) })))
      expect(scorer.gain, `seed ${seed}`).toBeCloseTo(before - costOf(scoreRoster(problem, scorer.roster)), 1)
      scorer.takeBack(mark)
      expect(scorer.roster).toEqual(roster)
    }
  }
})
