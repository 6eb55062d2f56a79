import type { Plan } from '../../formats/sheets/into/plan'
import { takeSheet, type Outcome } from '../../formats/sheets/into/take-sheet'
import { plural } from '../../rules/words'
import { edit } from '../../store/document'
import { tell, warn } from '../../store/notices'
import { closePreview } from '../../store/preview'
import { turnToScreen } from '../../store/screen'
import { stopSolving } from '../../store/solving'
import type { SheetLayout } from '../../ward/schema'

/** The new nurses and shifts, the turn of the period, the cells and her answers are one step of undo. */
export function accept(plan: Plan, layout?: SheetLayout): void {
  stopSolving()
  let outcome: Pick<Outcome, 'taken' | 'losses'> = { taken: 0, losses: [] }
  edit('taking in the sheet', (draft) => {
    outcome = takeSheet(draft, plan, layout)
  })
  closePreview()
  turnToScreen('roster')
  const { taken, losses } = outcome
  const done = `${plural(taken, plan.use === 'requests' ? 'request' : 'cell')} came in from the sheet.`
  if (losses.length === 0) tell(done)
  else warn([done, ...losses].join(' '))
}
