// A sheet as the layouts see it: transposed where need be, so that its days run across.
import { msg } from '@lingui/core/macro'
import type { Text } from '../../messages/message'
import { columnName, transposed, type CellAddress, type Sheet } from '../book'

export interface View {
  readonly sheet: Sheet
  readonly isTransposed: boolean
}

export function viewOf(sheet: Sheet, isTransposed: boolean): View {
  return { sheet: isTransposed ? transposed(sheet) : sheet, isTransposed }
}

/** From the view to the sheet, or back. */
export function transposeIn({ isTransposed }: View, { row, column }: CellAddress): CellAddress {
  return isTransposed ? { row: column, column: row } : { row, column }
}

/** "Row 7", or "Column G". */
export function lineName(isColumn: boolean, line: number): Text {
  return isColumn ? msg`Column ${{ letter: columnName(line) }}` : msg`Row ${{ number: line + 1 }}`
}
