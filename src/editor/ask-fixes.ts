// The ways from the roster to the answers about fixes, a sick call and a swap, and to an absence.
import { msg } from '@lingui/core/macro'
import { ownEntriesIn } from '../advice/fixes/own-entries'
import type { Violation } from '../planning/violations'
import { addDays, isWithin, type Period } from '../ward/calendar'
import { shiftAt } from '../ward/edits'
import { staffIn } from '../ward/on-date'
import { versionsOf } from '../ward/published'
import type { Editor } from './editor'
import { GridIndex } from './grid-index'
import { isSamePlace, type Position } from './navigation'
import { selectedArea } from './selection'

/** Whether looking for fixes could gain anything. A proof holds only for the locks as they stand. */
export function canBeFixed({ document: { ward, firstOpenDay }, solver }: Editor, violation: Violation): boolean {
  const { cells, dates, rule, total } = violation
  // The day after a run can still lengthen it.
  const reach = violation.nurse === null || rule === '@requests' ? 0 : 1
  const lastDay = total === undefined ? addDays(dates[dates.length - 1], reach) : ward.period.end
  if (firstOpenDay && (firstOpenDay > lastDay || firstOpenDay > ward.period.end)) return false
  if (rule === '@requests' && cells.every((cell) => shiftAt(ward, cell)?.kind === 'absence')) return false
  const isBest = solver.state.outcome?.reason === 'proven' && !solver.state.only && versionsOf(ward).length === 0
  return !isBest || ownEntriesIn(ward, violation).length > 0
}

/** The worst of the violations that mark the cell and can be fixed. */
export function fixableAt(editor: Editor, at: Position): Violation | undefined {
  return violationsAt(editor, at).find((violation) => canBeFixed(editor, violation))
}

export function showFixesAtCursor(editor: Editor): void {
  const { cursor } = editor.selection.state
  const violation = fixableAt(editor, cursor)
  if (violation) editor.topic.open({ name: 'fixes', props: { violation } })
  else if (violationsAt(editor, cursor).length > 0)
    editor.notices.tell(msg`No change that is still open can improve on this.`)
  else editor.notices.tell(msg`This cell has no problem to fix. Go to a marked cell first.`)
}

export function beginSickCall(editor: Editor): void {
  const { nurses, dates } = selected(editor)
  if (nurses.length > 0) editor.topic.open({ name: 'sickCall', props: { nurse: nurses[0], dates } })
}

export function beginAbsence(editor: Editor): void {
  const { nurses, dates } = selected(editor)
  if (nurses.length > 0) editor.tools.setState({ absenceOf: { nurse: nurses[0], dates } })
}

export function beginSwap(editor: Editor): void {
  const { nurses, dates } = selected(editor)
  if (nurses.length === 0) return
  editor.topic.open({ name: 'swap', props: { nurse: nurses[0], other: nurses.at(1), date: dates.start } })
}

function violationsAt({ selection, document }: Editor, at: Position): Violation[] {
  const index = new GridIndex(selection.state.layout)
  return document.state.report.violations.filter(
    (found) => index.rowsOf(found).includes(at.row) && index.placesOf(found).some((place) => isSamePlace(place, at)),
  )
}

/** What the forms start from: the first and the last selected nurse, and the selected days of the period. */
function selected({ selection, document: { ward, today } }: Editor): { nurses: string[]; dates: Period } {
  const [{ layout }, { top, bottom, left, right }] = [selection.state, selectedArea(selection.state)]
  const first = layout.nurses[top] ?? staffIn(ward).at(0)?.id
  const last = layout.nurses[bottom] ?? first
  const days = layout.dates.slice(Math.max(left, layout.earlier), right + 1)
  const nurses = first === undefined ? [] : [...new Set([first, last])]
  const [start, end] = [days.at(0) ?? ward.period.start, days.at(-1) ?? ward.period.start]
  // The cursor starts on the first day, which says nothing of the day that is meant.
  const isUnmoved = top === 0 && end === ward.period.start && isWithin(ward.period, today)
  return { nurses, dates: isUnmoved ? { start: today, end: today } : { start, end } }
}
