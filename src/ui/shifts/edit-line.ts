import { msg } from '@lingui/core/macro'
import type { Editor } from '../../editor/editor'
import type { CoverLine } from '../../ward/schema'

export function editLine(editor: Editor, { id }: CoverLine, recipe: (line: CoverLine) => void): boolean {
  return editor.document.edit(msg`the change of cover`, (ward) => {
    const line = ward.cover.find((candidate) => candidate.id === id)
    if (line) recipe(line)
  })
}
