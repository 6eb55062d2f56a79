// A pattern as the rules of its nurses see it.
import { judgePattern, type JudgedPattern } from '../../planning/cycle-report'
import type { PeriodIndex } from '../../rules/period-index'
import type { Rotation } from '../../ward/schema'

export interface PatternScore extends JudgedPattern {
  /** Nurses who are alike, and so all find the same in it. */
  readonly nurses: readonly string[]
}

/** One for each kind of nurse in it; while it has none, for the ward's commonest kind. None for a blank pattern. */
export function patternScores(
  periodIndex: PeriodIndex,
  groups: readonly string[][],
  { weeks, places }: Pick<Rotation, 'weeks' | 'places'>,
): PatternScore[] {
  if (!weeks.flat().some(Boolean)) return []
  const members = places.map(({ nurse }) => nurse)
  const ungrouped = members.filter((id) => !groups.some((ids) => ids.includes(id))).map((id) => [id])
  const kinds = [...groups.map((ids) => ids.filter((id) => members.includes(id))), ...ungrouped]
  return (members.length > 0 ? kinds : groups.slice(0, 1))
    .filter((nurses) => nurses.length > 0)
    .map((nurses) => ({ ...judgePattern(periodIndex, nurses[0], weeks), nurses }))
}
