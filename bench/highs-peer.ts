// A peer: HiGHS's own branch and cut, on the ward's 0/1 programme.
import loadHighs from 'highs'
import { planOf } from '../src/rules/plan'
import { programmeOf, rosterOf } from '../src/solver/programme/programme'
import type { Run, Solved } from './run'
import { loadWard } from './wards'

/** Writing the programme comes on top of `seconds`. */
export async function solveWithHighs({ ward, seed, seconds }: Run): Promise<Solved> {
  const { frame, problem } = planOf(await loadWard(ward))
  const programme = programmeOf(problem)
  const highs = await loadHighs()
  const began = performance.now()
  const solution = highs.solve(programme, {
    output_flag: false,
    time_limit: seconds,
    random_seed: seed,
    mip_rel_gap: 0,
  })
  const isSet = (name: string): boolean => {
    const column = solution.Columns[name]
    return 'Primal' in column && column.Primal > 0.5
  }
  const roster = rosterOf(problem, isSet)
  const took = (performance.now() - began) / 1000
  return {
    roster: frame.toCodes(roster),
    seconds: took,
    secondsToBest: took,
    movesPerSecond: 0,
    isProven: solution.Status === 'Optimal',
  }
}
