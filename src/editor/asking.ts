// The ways in which she comes to ask "Why?" and "Why not?".
import { isWithin } from '../ward/calendar'
import { cellAt, type CellRef } from '../ward/cells'
import { isStaffed } from '../ward/edits'
import type { Request, Ward } from '../ward/schema'
import { isRequestGranted } from '../ward/stretches'
import { useDocument } from './document'
import type { Position } from './navigation'
import { tell } from './notices'
import { useSelection } from './selection'
import { useSolve } from './solving'
import { offerTopic, openTopic } from './topic'

export function refusedIn(ward: Ward, { nurse, date }: CellRef): Request[] {
  const { requests = [] } = cellAt(ward, nurse, date)
  return requests.filter((request) => !isRequestGranted(ward, { nurse, date }, request))
}

export function askWhy(): void {
  openTopic({ name: 'why', props: {} })
}

export function askWhyNot(cell = staffedCellAt(useSelection.getState().cursor)): void {
  if (cell) openTopic({ name: 'whyNot', props: { cell } })
  else tell('First go to a day of this period on which the nurse is on the staff.')
}

export function whyNotLabel(place: Position): string | undefined {
  const cell = staffedCellAt(place)
  if (!cell) return undefined
  return refusedIn(useDocument.getState().ward, cell).length > 0
    ? 'Why not what was asked for?'
    : 'Why not another shift?'
}

function staffedCellAt({ row, column }: Position): CellRef | undefined {
  const { layout } = useSelection.getState()
  const { ward } = useDocument.getState()
  const [nurse, date]: (string | undefined)[] = [layout.nurses[row], layout.dates[column]]
  const cell = nurse !== undefined && date !== undefined && isWithin(ward.period, date) ? { nurse, date } : undefined
  return cell && isStaffed(ward, cell) ? cell : undefined
}

// A whole solve that ran to its end and left a must broken owes her a reason.
useSolve.subscribe(({ outcome, only }, before) => {
  const hasEnded = outcome !== undefined && outcome !== before.outcome && outcome.reason !== 'stopped'
  if (hasEnded && !only && useDocument.getState().report.hard > 0) offerTopic({ name: 'why', props: {} })
})
