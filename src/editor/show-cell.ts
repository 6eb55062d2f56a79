import { isWithin, type IsoDate, type Period } from '../ward/calendar'
import type { CellRef } from '../ward/cells'
import { isMonth, periodLike } from '../ward/periods'
import { plannedPeriodsOf } from '../ward/planned-periods'
import type { Ward } from '../ward/schema'
import type { Editor } from './editor'
import { openPeriod } from './periods'

/** Goes to a cell of any date, in the period that holds it. */
export function showCell(editor: Editor, cell: CellRef): void {
  const { ward } = editor.document
  const period = periodHolding(ward, cell.date)
  if (period !== ward.period) openPeriod(editor, { period, monthly: isMonth(period) ? ward.monthly : undefined })
  editor.screens.showCells([cell])
}

/** The open period, a planned one, or else one like the open period. */
function periodHolding(ward: Ward, date: IsoDate): Period {
  let period = [ward.period, ...plannedPeriodsOf(ward)].find((one) => isWithin(one, date)) ?? ward.period
  while (!isWithin(period, date)) period = periodLike({ period, monthly: ward.monthly }, date < period.start ? -1 : 1)
  return period
}
