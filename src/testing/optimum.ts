import loadHighs from 'highs'
import type { Problem } from '../problem/problem'
import type { Roster } from '../problem/values'
import { lpText } from '../solver/programme/lp-text'
import { programmeOf, type RosterProgramme } from '../solver/programme/programme'

const highs = await loadHighs()

interface Optimum {
  readonly penalty: number
  readonly roster: Roster
}

/** What HiGHS makes of the 0/1 programme; undefined when it finds that there is no solution. */
export function optimumOf(problem: Problem): Optimum | undefined {
  return solutionOf(programmeOf(problem))
}

export function solutionOf({ programme, rosterOf }: RosterProgramme): Optimum | undefined {
  const solution = highs.solve(lpText(programme), { output_flag: false, mip_rel_gap: 0 })
  if (solution.Status === 'Infeasible') return undefined
  if (solution.Status !== 'Optimal') throw new Error(`HiGHS ended with "${solution.Status}".`)
  const roster = rosterOf(programme.variables.map(({ name }) => solution.Columns[name].Primal))
  return { penalty: solution.ObjectiveValue, roster }
}
