import { msg, plural } from '@lingui/core/macro'
import type { Editor } from '../../editor/editor'
import { editByHand } from '../../editor/hand-edit'
import { cellCount } from '../../sheets/book'
import type { ImportPlan } from '../../sheets/import/import-plan'
import { importSheet } from '../../sheets/import/import-sheet'
import type { SheetLayout } from '../../ward/schema'

/** The new nurses and shifts, the turn of the period, the cells and the answers are one step of undo. */
export function accept(editor: Editor, plan: ImportPlan, layout?: SheetLayout): void {
  editor.solver.stop()
  editor.preview.close()
  editor.screens.show('roster')
  editByHand(editor, msg`taking in the sheet`, (draft) => {
    const { taken, losses } = importSheet(draft, plan, layout)
    const count =
      plan.use === 'requests' ? msg`${plural(taken, { one: '# request', other: '# requests' })}` : cellCount(taken)
    const done = msg`${count} came in from the sheet.`
    return [{ text: done }, ...losses.map((text) => ({ text, isLoss: true }))]
  })
}
