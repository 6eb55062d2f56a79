import type { HTMLAttributes, ReactElement } from 'react'
import { HEADING } from '../../../editor/navigation'
import { ariaIndex, placeProps } from './place-elements'
import type { ShownDay } from './shown-days'
import type { ShownFigure } from './table-columns'
import type { RosterTable } from './use-roster-table'
import type { Slot } from './use-virtual-range'

/** What every kind of row is given. */
export interface RowPlace {
  readonly row: number
  /** The columns that are drawn. */
  readonly slots: readonly Slot[]
  /** The cursor's column, when it is in this row. */
  readonly cursor?: number
}

interface Props {
  readonly table: RosterTable
  readonly place: RowPlace
  readonly className?: string
  /** The props of the cell in the column of names. */
  readonly name: HTMLAttributes<HTMLElement>
  readonly day: (day: ShownDay, column: number) => ReactElement
  readonly figure: (figure: ShownFigure, column: number) => ReactElement
}

/** A row with a cell for each of the table's columns that is drawn. */
export function GridRow({ table, place: { row, slots, cursor }, className, name, day, figure }: Props): ReactElement {
  return (
    <div role="row" aria-rowindex={ariaIndex(row)} className={className ? `row ${className}` : 'row'}>
      <div role="rowheader" className={table.nameClasses} {...name} {...placeProps(row, HEADING, cursor)} />
      {withGaps(slots, (index) => {
        const column = table.columns[index]
        return 'date' in column ? day(column, index) : figure(column, index)
      })}
    </div>
  )
}

/** The rows or the cells that are drawn, with a blank in place of each stretch that is not. */
export function withGaps(slots: readonly Slot[], draw: (index: number) => ReactElement): ReactElement[] {
  return slots.flatMap(({ index, gap }, rank) =>
    gap === 0 ? draw(index) : [<div key={`gap ${rank}`} className="gap" style={{ flexBasis: gap }} />, draw(index)],
  )
}
