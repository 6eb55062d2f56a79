// The ways from the roster to the answers about fixes, a sick call and a swap.
import { ownEntriesIn } from '../advice/fixes/own-entries'
import type { Violation } from '../planning/violations'
import { addDays, isWithin } from '../ward/calendar'
import { todayIn } from '../ward/clock'
import { shiftAt } from '../ward/edits'
import { publishedPolicyOf } from '../ward/published'
import type { Ward } from '../ward/schema'
import { useDocument } from './document'
import { isSamePlace, type Position } from './navigation'
import { tell } from './notices'
import { placesOf, rowsOf } from './places'
import { selectedArea, useSelection } from './selection'
import { useSolve, type SolveState } from './solving'
import { openTopic, type Topics } from './topic'

export function showFixes(violation: Violation): void {
  openTopic({ name: 'fixes', props: { violation } })
}

/** Whether looking for fixes could gain anything. A proof holds only for the locks as they stand. */
export function canBeFixed(
  ward: Ward,
  violation: Violation,
  { outcome, only }: Pick<SolveState, 'outcome' | 'only'>,
): boolean {
  const { cells, dates, rule, total } = violation
  const policy = publishedPolicyOf(ward, { today: todayIn(ward.timeZone) })
  // The day after a run can still lengthen it.
  const reach = violation.nurse === null || rule === '@requests' ? 0 : 1
  const lastDay = total === undefined ? addDays(dates[dates.length - 1], reach) : ward.period.end
  if (policy?.from && (policy.from > lastDay || policy.from > ward.period.end)) return false
  if (rule === '@requests' && cells.every((cell) => shiftAt(ward, cell)?.kind === 'absence')) return false
  const isBest = outcome?.reason === 'proven' && !only && !policy
  return !isBest || ownEntriesIn(ward, violation).length > 0
}

/** The worst of those that mark the cell. */
function violationAt(at: Position): Violation | undefined {
  const { layout } = useSelection.getState()
  return useDocument
    .getState()
    .report.violations.find(
      (violation) =>
        rowsOf(layout, violation).includes(at.row) &&
        placesOf(layout, violation).some((place) => isSamePlace(place, at)),
    )
}

export function showFixesAtCursor(): void {
  const violation = violationAt(useSelection.getState().cursor)
  if (!violation) tell('This cell has no problem to fix. Go to a marked cell first.')
  else if (isFixableAt(useSelection.getState().cursor)) showFixes(violation)
  else tell('No change that is still open can improve on this.')
}

export function isFixableAt(at: Position): boolean {
  const violation = violationAt(at)
  return violation !== undefined && canBeFixed(useDocument.getState().ward, violation, useSolve.getState())
}

export function isOnNurse(): boolean {
  const { layout, cursor } = useSelection.getState()
  return layout.nurses[cursor.row] !== undefined
}

export function beginSickCall(): void {
  const { nurses, dates } = selected()
  if (nurses.length > 0) openTopic({ name: 'sickCall', props: { nurse: nurses[0], dates } })
}

export function beginSwap(): void {
  const { nurses, dates } = selected()
  if (nurses.length === 0) return
  openTopic({ name: 'swap', props: { nurse: nurses[0], other: nurses.at(1), date: dates.start } })
}

/** What the forms start from: the first and the last selected nurse, and the selected days of the period. */
function selected(): { nurses: string[]; dates: Topics['sickCall']['dates'] } {
  const { ward } = useDocument.getState()
  const { layout } = useSelection.getState()
  const { top, bottom, left, right } = selectedArea()
  const first = layout.nurses[top] ?? ward.nurses.at(0)?.id
  const last = layout.nurses[bottom] ?? first
  const days = layout.dates.slice(Math.max(left, layout.earlier), right + 1)
  const nurses = first === undefined ? [] : [...new Set([first, last])]
  const [start, end] = [days.at(0) ?? ward.period.start, days.at(-1) ?? ward.period.start]
  // The cursor starts on the first day, which says nothing of the day that she means.
  const today = todayIn(ward.timeZone)
  const isUnmoved = top === 0 && end === ward.period.start && isWithin(ward.period, today)
  return { nurses, dates: isUnmoved ? { start: today, end: today } : { start, end } }
}
