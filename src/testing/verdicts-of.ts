import { planOf } from '../planning/plan'
import { sumScores, PERFECT, type Score } from '../problem/score'
import { scoreRoster } from '../problem/scorer'
import type { Ward } from '../ward/schema'

/** What each rule costs each nurse, or the ward, by the rule's id and the nurse's name. */
export function verdictsOf(ward: Ward): Record<string, Score> {
  const { problem, roster } = planOf(ward)
  const { rows, cover } = scoreRoster(problem, roster)
  const verdicts: Record<string, Score> = {}
  for (const [index, breaches] of [...rows.map((row) => row.breaches), cover].entries()) {
    for (const breach of breaches) {
      const key = `${breach.limit.rule}, ${ward.nurses.at(index)?.name ?? 'ward'}`
      verdicts[key] = sumScores([verdicts[key] ?? PERFECT, breach])
    }
  }
  return verdicts
}
