// How much of the report she is shown. An empty month breaks a hundred rules, and none of that is news to her.
import { useMemo } from 'react'
import type { Report } from '../../rules/report'
import type { Violation } from '../../rules/violations'
import { useDocument } from '../../store/document'
import { useSolve } from '../../store/solving'
import { datesOf, isWithin } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { shiftAt } from '../../ward/edits'
import type { Ward } from '../../ward/schema'

export interface Standing {
  readonly ward: Ward
  readonly report: Report
  /** The period holds no more than a few shifts that she entered herself. */
  readonly unsolved: boolean
  /** All of the report's, or while unsolved only those that her own shifts cause. */
  readonly violations: readonly Violation[]
}

/** With more of the cells than this filled by hand, she is making the roster herself and wants to see every gap. */
const FEW_SHIFTS = 0.15

export function useStanding(): Standing {
  const ward = useDocument((state) => state.ward)
  const report = useDocument((state) => state.report)
  const justSolved = useSolve(({ outcome }) => outcome !== undefined && outcome.reason !== 'stopped')
  return useMemo(() => {
    const unsolved = !justSolved && holdsFewShifts(ward)
    const violations = unsolved ? report.violations.filter((found) => isOfOwnShifts(ward, found)) : report.violations
    return { ward, report, unsolved, violations }
  }, [ward, report, justSolved])
}

function holdsFewShifts(ward: Ward): boolean {
  const dates = datesOf(ward.period)
  let shifts = 0
  for (const { id: nurse } of ward.nurses) {
    for (const date of dates) {
      if (shiftAt(ward, { nurse, date })?.kind !== 'shift') continue
      if (!cellAt(ward, nurse, date).locked) return false
      shifts++
    }
  }
  return shifts < FEW_SHIFTS * ward.nurses.length * dates.length
}

/** A fault that takes in a cell which is still open may well be gone after a solve. */
function isOfOwnShifts(ward: Ward, { cells, total }: Violation): boolean {
  const inPeriod = cells.filter(({ date }) => isWithin(ward.period, date))
  return (
    total === undefined && inPeriod.length > 0 && inPeriod.every(({ nurse, date }) => cellAt(ward, nurse, date).locked)
  )
}
