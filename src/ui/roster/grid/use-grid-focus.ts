// Keeps the browser's focus on the cursor's cell, and that cell in view.
import { useLayoutEffect, useRef, type FocusEvent } from 'react'
import { putBack, useDrag } from '../../../editor/drag'
import { HEADING, isSamePlace, type GridLayout, type Position } from '../../../editor/navigation'
import { arrive, resetSelection, select, setLayout, useSelection } from '../../../editor/selection'
import { changePeriodView, periodView } from '../period-view'
import { cellElement, placeOf } from './place-elements'

export interface GridFocus {
  readonly onFocus: (event: FocusEvent) => void
  readonly onBlur: (event: FocusEvent) => void
}

export function useGridFocus(layout: GridLayout): GridFocus {
  const summons = useSelection((selection) => selection.summons)
  const destination = useSelection((selection) => selection.destination)
  const answered = useRef(summons)
  const { drag } = useDrag()

  useLayoutEffect(() => setLayout(layout), [layout])
  useLayoutEffect(placeCursor, [])
  useLayoutEffect(() => destination && arrive(), [destination])
  useLayoutEffect(() => {
    if (answered.current === summons) return
    answered.current = summons
    const { cursor } = useSelection.getState()
    bringIntoView(cursor)
    cellElement(cursor)?.focus({ preventScroll: true })
  }, [summons])
  useLayoutEffect(() => {
    if (drag) bringIntoView({ row: drag.over, column: drag.from.left })
  }, [drag])

  return { onFocus, onBlur }
}

function placeCursor(): void {
  if (periodView().hasCursor) return bringIntoView(useSelection.getState().cursor)
  resetSelection()
  changePeriodView({ hasCursor: true })
}

/** A screen reader can put the focus on any cell. */
function onFocus({ target }: FocusEvent): void {
  const place = placeOf(target)
  if (place && !isSamePlace(place, useSelection.getState().cursor)) select(place)
}

function onBlur({ currentTarget, relatedTarget }: FocusEvent): void {
  if (!currentTarget.contains(relatedTarget)) putBack()
}

/** The names, the dates, the penalty and pinned cover rows are always in view, and must not scroll the rest away. */
function bringIntoView(place: Position): void {
  const cell = cellElement(place)
  const grid = cell?.closest('[role="grid"]')
  if (!cell || !grid) return
  const { scrollLeft, scrollTop } = grid
  cell.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  if (cell.matches('.name, .penalty')) grid.scrollLeft = scrollLeft
  if (place.row === HEADING || cell.closest('.pinned')) grid.scrollTop = scrollTop
}
