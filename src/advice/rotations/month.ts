// The period built around patterns.
import type { Plan } from '../../planning/plan'
import type { Score } from '../../problem/score'
import { scoreRoster } from '../../problem/scorer'
import { OFF, type Row } from '../../problem/values'
import type { PeriodIndex } from '../../rules/period-index'
import { buildAround } from '../../solver/cycles/build-around'
import { Random } from '../../solver/random'
import type { CodeRoster } from '../../ward/cells'
import { DAY_OFF } from '../../ward/days'
import { rotationCode, rotationOf } from '../../ward/rotations'
import type { StaffedPattern } from './cover'
import { rowOfPlace } from './places'

export interface BuiltMonth {
  readonly roster: CodeRoster
  readonly score: Score
}

/** Around the ward's saved rotations and these patterns. The rows of the other nurses are made anew, but for locks. */
export function* monthAround(
  plan: Plan,
  patterns: readonly StaffedPattern[],
  seed: number,
): Generator<void, BuiltMonth> {
  const { periodIndex, problem, roster } = plan
  const rows = periodIndex.ward.nurses.map(({ id }) => patternRow(periodIndex, patterns, id))
  const laid = roster.map((row, nurse) =>
    row.map((held, day) => {
      const wanted = rows[nurse]?.[day] ?? OFF
      return problem.nurses[nurse].choices[day].has[wanted] ? wanted : held
    }),
  )
  const built = yield* buildAround(problem, laid, rows, new Random(seed))
  const { broken, unfilled, penalty } = scoreRoster(problem, built)
  return { roster: periodIndex.toCodes(built), score: { broken, unfilled, penalty } }
}

function patternRow(periodIndex: PeriodIndex, patterns: readonly StaffedPattern[], nurse: string): Row | undefined {
  for (const { weeks, places } of patterns) {
    const place = places.find((one) => one.nurse === nurse)
    if (place) return rowOfPlace(periodIndex, weeks, place)
  }
  const { ward } = periodIndex
  if (!rotationOf(ward, nurse)) return undefined
  return Uint8Array.from(periodIndex.dates, (date) => periodIndex.valueOf(rotationCode(ward, nurse, date) ?? DAY_OFF))
}
