import type { Plan } from '../../formats/sheets/into/plan'
import { takeSheet } from '../../formats/sheets/into/take-sheet'
import { plural } from '../../rules/words'
import { editByHand } from '../../store/hand-edit'
import { closePreview } from '../../store/preview'
import { turnToScreen } from '../../store/screen'
import { stopSolving } from '../../store/solving'
import type { SheetLayout } from '../../ward/schema'

/** The new nurses and shifts, the turn of the period, the cells and her answers are one step of undo. */
export function accept(plan: Plan, layout?: SheetLayout): void {
  stopSolving()
  closePreview()
  turnToScreen('roster')
  editByHand('taking in the sheet', (draft) => {
    const { taken, losses } = takeSheet(draft, plan, layout)
    const done = `${plural(taken, plan.use === 'requests' ? 'request' : 'cell')} came in from the sheet.`
    return [{ text: done }, ...losses.map((text) => ({ text, isLoss: true }))]
  })
}
