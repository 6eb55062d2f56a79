// A solve that grants a wish also fixes whatever else it can. That is no part of what the wish costs.
import type { Problem } from '../../problem/problem'
import { compareScores } from '../../problem/score'
import { scoreRoster } from '../../problem/scorer'
import type { Roster } from '../../problem/values'
import { runsAmong } from '../../rules/period-index'
import { daysFrom } from '../../ward/calendar'

/**
 * `found` without each stretch of changed days, other than those of the days `wished`, which improves `before` by itself
 * and can be taken back without breaking a must or leaving a shift unfilled.
 */
export function withoutUnrelatedGains(
  problem: Problem,
  before: Roster,
  found: Roster,
  wished: readonly number[],
): Roster {
  const isChanged = (day: number): boolean => before.some((row, nurse) => row[day] !== found[nurse][day])
  const changed = daysFrom(0, problem.days - 1).filter(isChanged)
  const scoreBefore = scoreRoster(problem, before)
  let kept = found
  for (const [first, last] of runsAmong(changed)) {
    const isIn = (day: number): boolean => day >= first && day <= last
    const spliced = (into: Roster, from: Roster): Roster =>
      into.map((row, nurse) => row.map((value, day) => (isIn(day) ? from[nurse][day] : value)))
    if (wished.some(isIn) || compareScores(scoreRoster(problem, spliced(before, found)), scoreBefore) >= 0) continue
    const [now, without] = [kept, spliced(kept, before)].map((roster) => scoreRoster(problem, roster))
    if (without.broken <= now.broken && without.unfilled <= now.unfilled) kept = spliced(kept, before)
  }
  return kept
}
