import { t } from '@lingui/core/macro'
import { memo, useMemo, type ReactElement } from 'react'
import type { Drag } from '../../../editor/drag'
import { HEADING, type Position } from '../../../editor/navigation'
import { shiftAt } from '../../../ward/edits'
import { useOverlay } from '../../answers/overlay'
import { figure } from '../../figures'
import { ShiftChip } from '../../shift-chip'
import { dropBadge } from '../drop-words'
import { DayCell, dayView, type DayView } from './day-cell'
import { FigureCell } from './figure-cell'
import type { GridView } from './grid-view'
import { overlaidDays } from './overlaid'
import { ariaIndex, placeProps } from './place-elements'
import { isSameButCells } from './same-but-cells'
import { spaced } from './spaced'
import type { Slot } from './use-drawn'

interface Props {
  readonly view: GridView
  readonly columns: readonly Slot[]
  readonly row: number
  /** The first and last of its selected columns; none when `right` is below `left`. */
  readonly left: number
  readonly right: number
  /** The cursor's column, when it is in this row. */
  readonly cursor?: number
  readonly drag?: Drag
  /** In all rows. */
  readonly rings?: readonly Position[]
}

export const NurseRow = memo(function NurseRow(props: Props): ReactElement {
  const { view, columns, row, left, right, cursor, drag } = props
  const { days, table } = view
  const { nurse } = view.tallies[row]
  const viewOn = useMemo(() => dayViews(view, row), [view, row])
  const rings = props.rings?.filter((place) => place.row === row)
  const overlay = useOverlay((state) => state.overlay)
  const overlaid = overlaidDays(view.standing.ward, nurse.id, overlay)
  const part = drag?.from.top === row ? 'source' : drag?.over === row ? 'target' : 'column'
  const isCurrent = drag ? drag.over === row : cursor !== undefined

  return (
    <div role="row" aria-rowindex={ariaIndex(row)} className={isCurrent ? 'row current' : 'row'}>
      <div role="rowheader" className="name" title={nurse.name} {...placeProps(row, HEADING, cursor)}>
        <span>{nurse.name}</span>{' '}
        {nurse.hoursPerWeek !== undefined && <small>{t`${{ hours: figure(nurse.hoursPerWeek) }} h`}</small>}
      </div>
      {spaced(columns, (column) => {
        const index = column - days.length
        if (index >= 0)
          return <FigureCell key={table.figures[index].id} view={view} row={row} index={index} cursor={cursor} />
        const carried = drag && column >= drag.from.left && column <= drag.from.right ? drag : undefined
        return (
          <DayCell
            key={days[column].date}
            {...viewOn(column)}
            {...overlaid.get(days[column].date)}
            row={row}
            column={column}
            selected={column >= left && column <= right}
            isCursor={column === cursor}
            ringed={rings?.some((place) => place.column === column)}
            drag={carried && part}
          >
            {carried && <DragPreview view={view} drag={carried} row={row} column={column} />}
          </DayCell>
        )
      })}
    </div>
  )
}, isSameRow)

/** A drag shows another nurse's cells in this row. */
function isSameRow(before: Props, after: Props): boolean {
  const cellsOf = ({ view, row }: Props): unknown => view.standing.ward.cells[view.layout.nurses[row]]
  return after.drag === undefined && cellsOf(before) === cellsOf(after) && isSameButCells(before, after)
}

/** By column, each worked out when it is first drawn. */
function dayViews({ standing, tallies, days, marks }: GridView, row: number): (column: number) => DayView {
  const views: DayView[] = []
  return (column) => (views[column] ??= dayView(standing, tallies[row].nurse, days[column], marks({ row, column })))
}

interface PreviewProps {
  readonly view: GridView
  readonly drag: Drag
  readonly row: number
  readonly column: number
}

/** The carried shift over the nurse who would get it, and beside every nurse what the drop would cost. */
function DragPreview({ view: { standing, layout }, drag, row, column }: PreviewProps): ReactElement {
  const carried = shiftAt(standing.ward, { nurse: layout.nurses[drag.from.top], date: layout.dates[column] })
  const drop = column === drag.from.right ? drag.drops.get(layout.nurses[row]) : undefined
  const badge = drop && dropBadge(drop)
  return (
    <>
      {row === drag.over && carried && (
        <span className="carried">
          <ShiftChip shift={carried} />
        </span>
      )}
      {badge && <span className={`drop-cost ${badge.tone}`}>{badge.text}</span>}
    </>
  )
}
