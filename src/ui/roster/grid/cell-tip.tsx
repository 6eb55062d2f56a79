import { msg, t } from '@lingui/core/macro'
import { useEffect, useLayoutEffect, useRef, useState, type ReactElement, type RefObject } from 'react'
import type { Position } from '../../../editor/navigation'
import { say } from '../../../messages/translator'
import { ROTATION_RULE } from '../../../planning/rotation-limits'
import { violationText } from '../../../planning/violation-text'
import type { Violation } from '../../../planning/violations'
import { cellAt } from '../../../ward/cells'
import { useTouch } from '../../access/use-touch'
import { figure } from '../../figures'
import { changedWords, departureWords, detailWords } from './cell-changes'
import type { GridView } from './grid-view'
import { UNMARKED } from './marks'
import { cellElement, placeName, placeOf } from './place-elements'
import { isWaiting, requestSentences } from './requests'
import type { GridColumn } from './table-columns'

const MOST_LINES = 5
const GAP = 6
const WAITING = msg`Solve has not tried to grant this yet.`
const MOUSE_HINTS = { fixes: msg`Click for fixes.`, whyNot: msg`Right-click to ask why not.` }
const FINGER_HINTS = { fixes: msg`Tap again for fixes.`, whyNot: msg`Tap again to ask why not.` }

interface Props {
  readonly view: GridView
  readonly grid: RefObject<HTMLElement | null>
}

/** The sentences and costs behind the marks of the cell that the planner last pointed at or moved to. */
export function CellTip({ view, grid }: Props): ReactElement | null {
  const place = usePointedPlace(grid)
  const hints = useTouch() ? FINGER_HINTS : MOUSE_HINTS
  const tip = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    const cell = place && cellElement(place)
    // Its cell may have scrolled so far that it is no longer drawn.
    if (tip.current) tip.current.style.visibility = cell ? '' : 'hidden'
    if (cell && tip.current) placeBeside(tip.current, cell.getBoundingClientRect())
  })
  if (!place) return null

  const violations = violationsAt(view, place)
  const requests = requestsAt(view, place)
  const more = violations.length - MOST_LINES
  const unmet = violations.find(({ rule }) => rule === '@requests')
  const changed = changedAt(view, place)
  const departure = departureAt(view, place)
  const details = detailsAt(view, place)
  if (!changed && !departure && details.length + violations.length + requests.length === 0) return null
  return (
    <div key={placeName(place)} ref={tip} role="tooltip" className="cell-tip card">
      {details.map((text, rank) => (
        <p key={rank} className="detail">
          {text}
        </p>
      ))}
      {changed && <p>{changed}</p>}
      {violations.slice(0, MOST_LINES).map((violation, rank) => (
        <p key={rank}>
          <span>{say(violationText(view.status.scoredWard, violation))}</span>{' '}
          {violation.hard ? <b className="bad">{t`must`}</b> : <b>{figure(violation.cost)}</b>}
        </p>
      ))}
      {view.marks(place).some(({ line }) => line !== undefined) && <p className="soft">{say(hints.fixes)}</p>}
      {more > 0 && <p className="soft">{t`And ${more} more.`}</p>}
      {!unmet && requests.map((text, rank) => <p key={rank}>{text}</p>)}
      {departure && !violations.some(({ rule }) => rule === ROTATION_RULE) && <p>{departure}</p>}
      {unmet && <p className="soft">{say(isWaiting(view.status, unmet) ? WAITING : hints.whyNot)}</p>}
    </div>
  )
}

function usePointedPlace(grid: RefObject<HTMLElement | null>): Position | undefined {
  const [place, setPlace] = useState<Position>()
  useEffect(() => {
    const listening = new AbortController()
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      act: (event: HTMLElementEventMap[Type]) => void,
    ): void => grid.current?.addEventListener(type, act, { signal: listening.signal })
    on('pointerover', ({ target, buttons }) => setPlace(buttons ? undefined : placeOf(target)))
    // A tap on the cell that has the focus already.
    on('pointerup', ({ pointerType }) => pointerType === 'touch' && setPlace(placeOf(document.activeElement)))
    on('focusin', ({ target }) => setPlace(placeOf(target)))
    on('focusout', () => setPlace(undefined))
    on('pointerleave', ({ pointerType }) => pointerType !== 'touch' && setPlace(undefined))
    on('keydown', ({ key }) => key === 'Escape' && setPlace(undefined))
    on('scroll', () => setPlace((shown) => shown && { ...shown }))
    return () => listening.abort()
  }, [grid])
  return place
}

function violationsAt({ table, footer, marks }: GridView, place: Position): readonly Violation[] {
  const column: GridColumn | undefined = table.columns[place.column]
  const row = [...table.rows, ...footer.slice(0, -1)][place.row]
  const ofColumn = column && row && 'kind' in column ? column.violationsIn(row.violations) : UNMARKED
  return ofColumn.length > 0 ? ofColumn : marks(place)
}

function requestsAt({ status, layout }: GridView, { row, column }: Position): string[] {
  if (column < layout.earlier) return []
  return requestSentences(status, { nurse: layout.nurses[row], date: layout.dates[column] })
}

function detailsAt({ status, layout }: GridView, { row, column }: Position): string[] {
  return detailWords(cellAt(status.ward, layout.nurses[row], layout.dates[column]))
}

function changedAt({ status, layout }: GridView, { row, column }: Position): string | undefined {
  return row in layout.nurses ? changedWords(status, layout.nurses[row], layout.dates[column]) : undefined
}

function departureAt({ status, layout, table }: GridView, { row, column }: Position): string | undefined {
  const date: string | undefined = layout.dates[column]
  return date && table.rows[row] ? departureWords(status, table.rows[row].nurse, date) : undefined
}

/** Under the cell, or over it where there is no room. */
function placeBeside(tip: HTMLElement, cell: DOMRect): void {
  const below = cell.bottom + GAP
  const top = below + tip.offsetHeight < innerHeight ? below : cell.top - GAP - tip.offsetHeight
  const left = Math.max(GAP, Math.min(cell.left, innerWidth - tip.offsetWidth - GAP))
  tip.style.translate = `${Math.round(left)}px ${Math.round(top)}px`
}
