// The ways from a cell to "Why not?".
import { msg } from '@lingui/core/macro'
import type { Text } from '../messages/message'
import { isWithin } from '../ward/calendar'
import { cellAt, type CellRef } from '../ward/cells'
import { isStaffed } from '../ward/edits'
import type { Request, Ward } from '../ward/schema'
import { isRequestGranted } from '../ward/stretches'
import type { Editor } from './editor'
import type { Position } from './navigation'

export function refusedIn(ward: Ward, cell: CellRef): Request[] {
  return (cellAt(ward, cell.nurse, cell.date).requests ?? []).filter(
    (request) => !isRequestGranted(ward, cell, request),
  )
}

export function askWhyNot(editor: Editor, cell = staffedCellAt(editor, editor.selection.state.cursor)): void {
  if (cell) editor.topic.open({ name: 'whyNot', props: { cell } })
  else editor.notices.tell(msg`First go to a day of this period on which the nurse is on the staff.`)
}

export function whyNotLabel(editor: Editor, place: Position): Text | undefined {
  const cell = staffedCellAt(editor, place)
  if (!cell) return undefined
  return refusedIn(editor.document.ward, cell).length > 0
    ? msg`Why not what was asked for?`
    : msg`Why not another shift?`
}

function staffedCellAt({ selection, document: { ward } }: Editor, { row, column }: Position): CellRef | undefined {
  const { layout } = selection.state
  const [nurse, date]: (string | undefined)[] = [layout.nurses[row], layout.dates[column]]
  const cell = nurse !== undefined && date !== undefined && isWithin(ward.period, date) ? { nurse, date } : undefined
  return cell && isStaffed(ward, cell) ? cell : undefined
}
