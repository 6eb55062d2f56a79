// A sheet as the layouts see it: transposed where need be, so that its days run across.
import { msg } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import { columnName, transposed, type Place, type Sheet } from '../book'

export interface View {
  readonly sheet: Sheet
  readonly isTurned: boolean
}

export function viewOf(sheet: Sheet, isTurned: boolean): View {
  return { sheet: isTurned ? transposed(sheet) : sheet, isTurned }
}

/** From the view to the sheet, or back. */
export function turn({ isTurned }: View, { row, column }: Place): Place {
  return isTurned ? { row: column, column: row } : { row, column }
}

/** "Row 7", or "Column G". */
export function lineName(isColumn: boolean, line: number): Text {
  return isColumn ? msg`Column ${{ letter: columnName(line) }}` : msg`Row ${{ number: line + 1 }}`
}
