// The ways from the roster to the answers about fixes, a sick call and a swap.
import type { Violation } from '../rules/violations'
import { isWithin } from '../ward/calendar'
import { todayIn } from '../ward/clock'
import { useDocument } from './document'
import { isSamePlace, type Position } from './navigation'
import { tell } from './notices'
import { placesOf, rowsOf } from './places'
import { selectedArea, useSelection } from './selection'
import { openTopic, type Topics } from './topic'

export function showFixes(violation: Violation): void {
  openTopic({ name: 'fixes', props: { violation } })
}

/** The worst of those that mark the cell. */
export function violationAt(at: Position): Violation | undefined {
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
  if (violation) showFixes(violation)
  else tell('This cell has no problem to fix. Go to a marked cell first.')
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
