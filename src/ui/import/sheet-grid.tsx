import { t } from '@lingui/core/macro'
import {
  useEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactElement,
} from 'react'
import { columnName, type CellAddress, type Sheet } from '../../sheets/book'
import { daysFrom } from '../../ward/calendar'
import { MARK_WORDS, marksOf, placeKey } from './marks'
import { WINDOW, isInRange, moved, rangeAt, windowOf, type SheetRange } from './range'
import type { SheetReaderState } from './use-sheet-reader'

interface Props {
  readonly reader: SheetReaderState
  readonly range: SheetRange
  readonly onSelect: (range: SheetRange) => void
}

const LONGEST_LABEL = 8
/** For the rest of a merged range, which is read as its first cell is. */
const DITTO = '″'

const cellId = (place: CellAddress): string => `sheet-cell-${placeKey(place)}`

/** The sheet as it stands in the file, with what was taken from it marked. */
export function SheetGrid({ reader: { look, worker }, range, onSelect }: Props): ReactElement {
  const size = look.sheets[look.sheet]
  const { row: top, column: left } = windowOf(range.cursor)
  const [shown, setShown] = useState({ top, left, rows: [] as Sheet['rows'] })
  const marks = useMemo(() => marksOf(look.reading), [look.reading])
  const isDragging = useRef(false)
  const cursorId = cellId(range.cursor)

  useEffect(() => {
    const to = { row: top + WINDOW.rows, column: left + WINDOW.columns }
    worker.reader
      .cells(look.sheet, { row: top, column: left }, to)
      .then((rows) => setShown({ top, left, rows }), console.error)
  }, [worker, look, top, left])
  useEffect(() => {
    if (shown.rows.length > 0)
      document.getElementById(cursorId)?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }, [cursorId, shown])

  const goTo = (cursor: CellAddress, extend: boolean): void => onSelect(extend ? { ...range, cursor } : rangeAt(cursor))

  function onKeyDown(event: KeyboardEvent): void {
    const to = moved(range.cursor, event.key, event.ctrlKey || event.metaKey, size)
    if (!to) return
    event.preventDefault()
    goTo(to, event.shiftKey)
  }

  function onMouse({ target, type, buttons, shiftKey }: MouseEvent): void {
    const at = target instanceof Element ? target.closest('td')?.dataset : undefined
    const isPress = type === 'mousedown'
    isDragging.current = buttons === 1 && (isPress ? at?.row !== undefined : isDragging.current)
    if (at?.row && isDragging.current) goTo({ row: Number(at.row), column: Number(at.column) }, shiftKey || !isPress)
  }

  /** Only a finger that began on a selected cell comes far, since any other scrolls. The range can be extended later. */
  function onFingerMove({ pointerType, target, clientX, clientY }: PointerEvent): void {
    const from = pointerType === 'touch' && target instanceof Element && target.closest('[aria-selected="true"]')
    const over = from ? document.elementFromPoint(clientX, clientY)?.closest('td') : undefined
    if (over?.dataset.row && over.id !== cursorId && over !== from)
      goTo({ row: Number(over.dataset.row), column: Number(over.dataset.column) }, true)
  }

  const columns = daysFrom(shown.left, Math.min(shown.left + WINDOW.columns, size.columns) - 1)
  function cellAt(place: CellAddress): ReactElement {
    const mark = marks.get(placeKey(place))
    const [cell, next] = [0, 1].map((step) => shown.rows[place.row - shown.top]?.[place.column - shown.left + step])
    const text = cell?.text ?? ''
    const isAlone = !next || next.merged
    const spills = marks.size > 0 && (!mark || mark === 'out') && text.length > LONGEST_LABEL
    const classes = [cellId(place) === cursorId && 'cursor', spills && 'spills', isAlone && 'alone']
    return (
      <td
        key={place.column}
        id={cellId(place)}
        className={classes.filter(Boolean).join(' ')}
        title={mark ? t`${{ mark: MARK_WORDS[mark] }}: ${text}` : text}
        aria-selected={isInRange(range, place)}
        data-row={place.row}
        data-column={place.column}
        data-taken={mark}
      >
        <span>{cell?.merged ? mark && mark !== 'out' && DITTO : text}</span>
      </td>
    )
  }

  return (
    <div className="sheet-view">
      <table
        role="grid"
        aria-label={t`Your sheet`}
        aria-multiselectable
        aria-activedescendant={shown.top === top && shown.left === left && shown.rows.length > 0 ? cursorId : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
        onPointerMove={onFingerMove}
        onMouseDown={onMouse}
        onMouseMove={(event) => event.target !== document.getElementById(cursorId) && onMouse(event)}
      >
        <thead>
          <tr>
            <th scope="col">
              <span className="unseen">{t`Row`}</span>
            </th>
            {columns.map((column) => (
              <th key={column} scope="col">
                {columnName(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {daysFrom(shown.top, shown.top + shown.rows.length - 1).map((row) => (
            <tr key={row}>
              <th scope="row">{row + 1}</th>
              {columns.map((column) => cellAt({ row, column }))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
