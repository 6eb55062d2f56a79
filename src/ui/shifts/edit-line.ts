// What the planner can do to a cover line. Each is one step of undo, and applies from the date that the screen gives.
import { msg } from '@lingui/core/macro'
import { changeDate } from '../../editor/change-date'
import type { Editor } from '../../editor/editor'
import { coverName } from '../../rules/phrases'
import { assign } from '../../ward/assign'
import { changeLineFrom, editLineHistory } from '../../ward/cover-history'
import { resuming } from '../../ward/history-edits'
import type { CoverLine, Ward } from '../../ward/schema'
import { deletionOf } from '../versions/deletion'

/** `add` puts the line last. */
export function addLine(editor: Editor, add: (ward: Ward) => void): void {
  const { from } = editor.extension(changeDate).state
  editor.document.edit(msg`the new cover line`, (ward) => {
    add(ward)
    assign(ward.cover[ward.cover.length - 1], { from })
  })
}

export function editLine(editor: Editor, { id }: CoverLine, recipe: (line: CoverLine) => void): boolean {
  const { from } = editor.extension(changeDate).state
  return editor.document.edit(msg`the change of cover`, (ward) => changeLineFrom(ward, id, recipe, from))
}

export function deleteLine(editor: Editor, line: CoverLine): void {
  const name = coverName(editor.document.ward, line)
  const { edit, lastDay } = deletionOf(editor, editor.document.ward.cover, line)
  editor.document.edit(msg`the deletion of cover`, (ward) => editLineHistory(ward, line.id, edit))
  editor.notices.tell(
    lastDay
      ? msg`The cover for ${name} ends on ${lastDay}. Earlier days keep it. You can undo this.`
      : msg`The cover for ${name} is deleted. You can undo this.`,
  )
}

export function resumeLine(editor: Editor, id: string): void {
  const { from } = editor.extension(changeDate).state
  editor.document.edit(msg`bringing cover back`, (ward) => editLineHistory(ward, id, resuming(from)))
}
