// Keeps the browser's focus on the cursor's cell, and that cell in view.
import { useLayoutEffect, useRef, type FocusEvent } from 'react'
import type { Editor } from '../../../editor/editor'
import { HEADING, isSamePlace, type GridLayout, type Position } from '../../../editor/navigation'
import { useDrag, useEditor, useSelection } from '../../editor-context'
import { changePeriodView, periodView } from '../period-view'
import { cellElement, placeOf } from './place-elements'

export interface GridFocus {
  readonly onFocus: (event: FocusEvent) => void
  readonly onBlur: (event: FocusEvent) => void
}

export function useGridFocus(layout: GridLayout): GridFocus {
  const editor = useEditor()
  const focusRequests = useSelection((selection) => selection.focusRequests)
  const destination = useSelection((selection) => selection.destination)
  const answered = useRef(focusRequests)
  const { drag } = useDrag()

  useLayoutEffect(() => editor.selection.setLayout(layout), [editor, layout])
  useLayoutEffect(() => placeCursor(editor), [editor])
  useLayoutEffect(() => destination && editor.selection.showDestination(), [editor, destination])
  useLayoutEffect(() => {
    if (answered.current === focusRequests) return
    answered.current = focusRequests
    const { cursor } = editor.selection.state
    bringIntoView(cursor)
    cellElement(cursor)?.focus({ preventScroll: true })
  }, [editor, focusRequests])
  useLayoutEffect(() => {
    if (drag) bringIntoView({ row: drag.over, column: drag.from.left })
  }, [drag])

  return { onFocus: (event) => onFocus(editor, event), onBlur: (event) => onBlur(editor, event) }
}

function placeCursor(editor: Editor): void {
  if (periodView(editor).hasCursor) return bringIntoView(editor.selection.state.cursor)
  editor.selection.reset()
  changePeriodView(editor, { hasCursor: true })
}

/** A screen reader can put the focus on any cell. */
function onFocus(editor: Editor, { target }: FocusEvent): void {
  const place = placeOf(target)
  if (place && !isSamePlace(place, editor.selection.state.cursor)) editor.selection.select(place)
}

function onBlur(editor: Editor, { currentTarget, relatedTarget }: FocusEvent): void {
  if (!currentTarget.contains(relatedTarget)) editor.drag.putBack()
}

/** The names, the dates, the penalty and pinned cover rows are always in view, and must not scroll the rest away. */
function bringIntoView(place: Position): void {
  const cell = cellElement(place)
  const grid = cell?.closest('[role="grid"]')
  if (!cell || !grid) return
  const { scrollLeft, scrollTop } = grid
  cell.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  if (cell.matches('.pinned-start, .pinned-end')) grid.scrollLeft = scrollLeft
  if (place.row === HEADING || cell.closest('.pinned')) grid.scrollTop = scrollTop
}
