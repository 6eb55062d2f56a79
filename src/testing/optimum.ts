import loadHighs from 'highs'
import type { Problem } from '../problem/problem'
import type { Roster } from '../problem/values'
import { programmeOf, rosterOf } from '../solver/programme/programme'

const highs = await loadHighs()

/** What HiGHS makes of the 0/1 programme; undefined when it finds that there is no solution. */
export function optimumOf(problem: Problem): { penalty: number; roster: Roster } | undefined {
  const solution = highs.solve(programmeOf(problem), { output_flag: false, mip_rel_gap: 0 })
  if (solution.Status === 'Infeasible') return undefined
  if (solution.Status !== 'Optimal') throw new Error(`HiGHS ended with "${solution.Status}".`)
  const isSet = (name: string) => solution.Columns[name].Primal > 0.5
  const roster = rosterOf(problem, isSet)
  return { penalty: solution.ObjectiveValue, roster }
}
