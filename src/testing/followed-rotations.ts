// Rotations as a ward lives through them, with none of the code that designs or judges a pattern.
import { produce } from 'immer'
import { reportOn } from '../planning/report'
import type { Violation } from '../planning/violations'
import { datesOf, type Period } from '../ward/calendar'
import { changeCell } from '../ward/cells'
import { neighbourPeriod } from '../ward/periods'
import { addRotation } from '../ward/rotation-edits'
import { rotationCode } from '../ward/rotations'
import type { Rotation, Ward } from '../ward/schema'

export interface BrokenMust extends Violation {
  readonly period: Period
}

/** What the nurses of the patterns break in their own rows when they follow them from the open period on, in order. */
export function mustsBrokenFollowing(
  open: Ward,
  patterns: readonly Pick<Rotation, 'weeks' | 'places'>[],
  count: number,
): BrokenMust[] {
  const periods = [open.period]
  while (periods.length < count + 2) periods.push(neighbourPeriod({ ...open, period: periods[periods.length - 1] }, 1))
  const nurses = patterns.flatMap(({ places }) => places.map(({ nurse }) => nurse))
  const withPatterns = produce(open, (draft) => {
    draft.rotations = []
    for (const { weeks, places } of patterns) addRotation(draft, weeks, places, 'start')
  })
  const ward = structuredClone({
    ...open,
    rotations: undefined,
    rules: open.rules.filter(({ weight }) => weight === 'must'),
  })
  return periods.slice(0, count).flatMap((period) => {
    for (const nurse of nurses) {
      for (const date of datesOf(period)) {
        const code = rotationCode(withPatterns, nurse, date)
        changeCell(ward, { nurse, date }, { code, locked: undefined, requests: undefined, insteadOf: undefined })
      }
    }
    return reportOn({ ...ward, period })
      .violations.filter(
        ({ hard, nurse, rule }) => hard && nurse !== null && nurses.includes(nurse) && rule !== '@requests',
      )
      .map((violation) => ({ ...violation, period }))
  })
}
