import { expect, test } from 'vitest'
import { scoreRoster } from '../../problem/scorer'
import { planOf } from '../../rules/plan'
import { costOf } from '../../solver/cost'
import { Random } from '../../solver/random'
import { randomWard } from '../../testing/random-ward'
import { Trials } from './trials'

test('a trial gains what the plain scorer says, and is taken back without a trace', () => {
  for (let seed = 1; seed <= 40; seed++) {
    const { problem } = planOf(randomWard(seed))
    const random = new Random(seed)
    const draw = (nurse: number, day: number) => random.shuffled(problem.nurses[nurse].choices[day].members)[0]
    const roster = problem.nurses.map(({ choices }, nurse) => Uint8Array.from(choices, (_, day) => draw(nurse, day)))
    const before = costOf(scoreRoster(problem, roster))
    const trials = new Trials(problem, roster)
    for (let trial = 0; trial < 5; trial++) {
      const cells = Array.from({ length: 4 }, () => [random.below(roster.length), random.below(problem.days)])
      const mark = trials.make(cells.map(([nurse, day]) => ({ nurse, day, value: draw(nurse, day) })))
      expect(trials.gain, `seed ${seed}`).toBeCloseTo(before - costOf(scoreRoster(problem, trials.roster)), 1)
      trials.takeBack(mark)
      expect(trials.roster).toEqual(roster)
    }
  }
})
