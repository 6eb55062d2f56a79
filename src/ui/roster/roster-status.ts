// How much of the report the planner is shown. An empty month breaks a hundred rules, and none of that is news.
import { useLayoutEffect, useMemo } from 'react'
import type { Report } from '../../planning/report'
import type { Violation } from '../../planning/violations'
import { datesOf, isWithin } from '../../ward/calendar'
import { cellAt } from '../../ward/cells'
import { staffIn } from '../../ward/on-date'
import { rotationCode, rotationOf } from '../../ward/rotations'
import type { Ward } from '../../ward/schema'
import { useDocument, useEditor, useSolve } from '../editor-context'
import { usePublished, type Compared } from '../publish/use-published'
import { changePeriodView, periodView, usePeriodView } from './period-view'

export interface RosterStatus {
  readonly ward: Ward
  readonly report: Report
  /** The ward that the report is of. It lags while an edit waits to be scored. */
  readonly scoredWard: Ward
  /** The period holds no more than a few shifts entered by hand, and rotations that leave work to do. */
  readonly unsolved: boolean
  /** All of the report's, or while unsolved only those that the entered shifts cause. */
  readonly violations: readonly Violation[]
  readonly published?: Compared
  /** Requests that are not in these cells are new to the solver. Absent where none is. */
  readonly solvedCells?: Ward['cells']
}

/** With more of the cells than this filled by hand, the planner is making the roster and wants to see every gap. */
const FEW_SHIFTS = 0.15

export function useRosterStatus(): RosterStatus {
  const ward = useDocument((state) => state.ward)
  const report = useDocument((state) => state.report)
  const justSolved = useSolve(({ outcome }) => outcome !== undefined && outcome.reason !== 'stopped')
  const isValid = report.hard === 0
  const unsolved = useMemo(() => !justSolved && holdsFewShifts(ward, isValid), [ward, isValid, justSolved])
  const scoredWard = useDocument((state) => state.scoredWard)
  const violations = useMemo(
    () => (unsolved ? report.violations.filter((found) => isOfOwnShifts(scoredWard, found)) : report.violations),
    [scoredWard, report, unsolved],
  )
  const published = usePublished()
  const solvedCells = usePeriodView('solvedCells')
  return useMemo(
    () => ({ ward, report, scoredWard, unsolved, violations, published, solvedCells }),
    [ward, report, scoredWard, unsolved, violations, published, solvedCells],
  )
}

/** Notes the cells when the period is first shown, and when a solve ends. Another tab may solve at any time. */
export function useSolvedCells(): void {
  const editor = useEditor()
  const running = useSolve((solve) => solve.running)
  const isFollowing = useDocument((state) => state.isFollowing)
  useLayoutEffect(() => {
    const kept = periodView(editor).solvedCells ?? editor.document.state.ward.cells
    changePeriodView(editor, { solvedCells: running || isFollowing ? undefined : kept })
  }, [editor, running, isFollowing])
}

function holdsFewShifts(ward: Ward, isValid: boolean): boolean {
  const { shifts, period } = ward
  const nurses = staffIn(ward)
  const dates = datesOf(period)
  const areRotationsEnough = isValid || nurses.every(({ id }) => rotationOf(ward, id))
  const codes = new Set<string | undefined>(shifts.filter(({ kind }) => kind === 'shift').map(({ code }) => code))
  let entered = 0
  for (const { id } of nurses) {
    for (const date of dates) {
      const { code, locked } = cellAt(ward, id, date)
      if (!codes.has(code)) continue
      if (locked) entered++
      else if (areRotationsEnough || code !== rotationCode(ward, id, date)) return false
    }
  }
  return entered < FEW_SHIFTS * nurses.length * dates.length
}

/** A violation that takes in a cell which is still open may well be gone after a solve. */
function isOfOwnShifts(ward: Ward, { cells, total }: Violation): boolean {
  if (total !== undefined) return false
  const inPeriod = cells.filter(({ date }) => isWithin(ward.period, date))
  return inPeriod.length > 0 && inPeriod.every(({ nurse, date }) => cellAt(ward, nurse, date).locked)
}
