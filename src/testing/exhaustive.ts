import type { Problem } from '../problem/problem'
import { compareScores, sumScores, type Score } from '../problem/score'
import { coverBreaches, scoreRow } from '../problem/scorer'
import type { Row } from '../problem/values'
import { everyRow } from './every-row'

export function rosterCount({ nurses }: Problem): number {
  return nurses.flatMap(({ choices }) => choices).reduce((count, { members }) => count * members.length, 1)
}

/** The best score of any roster, by the plain scorer. Levels are compared in turn, and never added. */
export function bestScore(problem: Problem): Score {
  const options = problem.nurses.map((nurse) =>
    everyRow(nurse)
      .map((row) => ({ row, score: scoreRow(nurse, row) }))
      .sort((a, b) => compareScores(a.score, b.score)),
  )
  let best: Score = { broken: Infinity, unfilled: 0, penalty: 0 }
  const extend = (roster: readonly Row[], scores: readonly Score[]): void => {
    if (roster.length === options.length) {
      const score = sumScores([...scores, ...problem.cover.flatMap((limit) => coverBreaches(roster, limit))])
      if (compareScores(score, best) < 0) best = score
      return
    }
    for (const { row, score } of options[roster.length]) {
      // The other rows and the cover can only add to it.
      if (compareScores(sumScores([...scores, score]), best) >= 0) return
      extend([...roster, row], [...scores, score])
    }
  }
  extend([], [])
  return best
}
