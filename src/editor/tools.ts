// What a letter does when it is entered, and which dialogs are open.
import type { CellRef, REQUEST_WEIGHTS } from '../ward/cells'
import type { Request } from '../ward/schema'
import type { Spell } from '../ward/sickness'

export interface Tools {
  readonly mode: 'shifts' | 'requests'
  readonly wants: Request['wants']
  readonly strength: keyof typeof REQUEST_WEIGHTS
  readonly helpOpen?: boolean
  readonly backupsOpen?: boolean
  /** The cell whose times worked and note are being edited. */
  readonly detailsOf?: CellRef
  /** The nurse and dates from which the dialog for an absence starts. */
  readonly absenceOf?: Spell
}

export const USUAL_TOOLS: Tools = Object.freeze({ mode: 'shifts', wants: 'this', strength: 'wish' })
