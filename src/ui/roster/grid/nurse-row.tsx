import { t } from '@lingui/core/macro'
import { memo, useMemo, type ReactElement } from 'react'
import type { Drag } from '../../../editor/drag'
import type { Position } from '../../../editor/navigation'
import type { Period } from '../../../ward/calendar'
import { shiftAt } from '../../../ward/edits'
import { changeDatesIn, firstDateIn, nurseOn } from '../../../ward/on-date'
import type { Nurse } from '../../../ward/schema'
import { useOverlay } from '../../answers/overlay'
import { weeklyHours } from '../../figures'
import { ShiftChip } from '../../shift-chip'
import { dropBadge } from '../drop-words'
import { overlayByDate } from './cell-overlay'
import { DayCell, dayViews } from './day-cell'
import { FigureCell } from './figure-cell'
import { GridRow, type RowPlace } from './grid-row'
import type { GridView } from './grid-view'
import { isSameButCells } from './same-but-cells'
import type { ShownDay } from './shown-days'

interface Props extends RowPlace {
  readonly view: GridView
  /** The first and last of its selected columns; none when `right` is below `left`. */
  readonly left: number
  readonly right: number
  readonly drag?: Drag
  /** In all rows. */
  readonly rings?: readonly Position[]
}

export const NurseRow = memo(function NurseRow(props: Props): ReactElement {
  const { view, row, left, right, cursor, drag } = props
  const { nurse } = view.table.rows[row]
  const viewOn = useMemo(() => dayViews(view, row), [view, row])
  const rings = props.rings?.filter((place) => place.row === row)
  const overlay = useOverlay((state) => state.overlay)
  const overlaid = overlayByDate(view.status.ward, nurse.id, overlay)
  const part = drag?.from.top === row ? 'source' : drag?.over === row ? 'target' : 'column'
  const isCurrent = drag ? drag.over === row : cursor !== undefined

  const hours = contractWords(nurse, view.status.ward.period)
  const name = (
    <>
      <span>{nurse.name}</span> {hours && <small>{t`${hours} h`}</small>}
    </>
  )
  const dayCell = (day: ShownDay, column: number): ReactElement => {
    const carried = drag && column >= drag.from.left && column <= drag.from.right ? drag : undefined
    return (
      <DayCell
        key={day.date}
        {...viewOn(day, column)}
        {...overlaid.get(day.date)}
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
  }
  return (
    <GridRow
      table={view.table}
      place={props}
      className={isCurrent ? 'current' : undefined}
      name={{ title: nurse.name, children: name }}
      day={dayCell}
      figure={(shown, column) => (
        <FigureCell key={shown.id} view={view} shown={shown} row={row} column={column} cursor={cursor} />
      )}
    />
  )
}, isSameRow)

/** "36", or "40→20" for a change within the period. */
function contractWords(nurse: Nurse, period: Period): string {
  const dates = changeDatesIn(nurse, { start: firstDateIn(nurse, period), end: period.end })
  const hours = dates.flatMap((date) => nurseOn(nurse, date).hoursPerWeek ?? [])
  return hours
    .filter((one, at) => one !== hours[at - 1])
    .map((one) => weeklyHours(one))
    .join('→')
}

/** A drag shows another nurse's cells in this row. */
function isSameRow(before: Props, after: Props): boolean {
  const cellsOf = ({ view, row }: Props): unknown => view.status.ward.cells[view.layout.nurses[row]]
  return after.drag === undefined && cellsOf(before) === cellsOf(after) && isSameButCells(before, after)
}

interface PreviewProps {
  readonly view: GridView
  readonly drag: Drag
  readonly row: number
  readonly column: number
}

/** The carried shift over the nurse who would get it, and beside every nurse what the drop would cost. */
function DragPreview({ view: { status, layout }, drag, row, column }: PreviewProps): ReactElement {
  const carried = shiftAt(status.ward, { nurse: layout.nurses[drag.from.top], date: layout.dates[column] })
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
