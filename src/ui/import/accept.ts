import { editByHand } from '../../editor/hand-edit'
import { closePreview } from '../../editor/preview'
import { turnToScreen } from '../../editor/screen'
import { stopSolving } from '../../editor/solving'
import { plural } from '../../rules/words'
import type { ImportPlan } from '../../sheets/into/plan'
import { takeSheet } from '../../sheets/into/take-sheet'
import type { SheetLayout } from '../../ward/schema'

/** The new nurses and shifts, the turn of the period, the cells and her answers are one step of undo. */
export function accept(plan: ImportPlan, layout?: SheetLayout): void {
  stopSolving()
  closePreview()
  turnToScreen('roster')
  editByHand('taking in the sheet', (draft) => {
    const { taken, losses } = takeSheet(draft, plan, layout)
    const done = `${plural(taken, plan.use === 'requests' ? 'request' : 'cell')} came in from the sheet.`
    return [{ text: done }, ...losses.map((text) => ({ text, isLoss: true }))]
  })
}
