import { t } from '@lingui/core/macro'
import { memo, type ReactElement, type ReactNode } from 'react'
import type { Position } from '../../../editor/navigation'
import { ROTATION_RULE } from '../../../planning/rotation-limits'
import { cellAt, isOnStaff } from '../../../ward/cells'
import { nameOf } from '../../../ward/days'
import { shiftAt } from '../../../ward/edits'
import type { Shift } from '../../../ward/schema'
import { ShiftChip } from '../../shift-chip'
import { changedWords, departureWords, detailWords } from './cell-changes'
import { overlayWords, type CellOverlay } from './cell-overlay'
import type { GridView } from './grid-view'
import { markFor, violationWords, type Mark } from './marks'
import { placeProps } from './place-elements'
import { answerIn, requestLetters, requestSentences, strengthOf, type RequestAnswer } from './requests'
import type { ShownDay } from './shown-days'
import { useThrottledName } from './use-throttled-name'

/** All that a nurse's day shows, in values that compare cheaply, so that a new roster redraws only what changed. */
export interface DayView {
  readonly nurse: string
  readonly date: string
  readonly classes: string
  readonly label: string
  readonly shift?: Shift
  readonly isUnknown: boolean
  readonly isChanged: boolean
  readonly locked?: boolean
  readonly hasTimes: boolean
  readonly hasNote: boolean
  readonly mark: Mark
  readonly departs: boolean
  readonly answer?: RequestAnswer
  readonly asked?: string
  readonly askedClasses?: string
}

type DayWords = Readonly<Record<'unknown' | 'empty' | 'off' | 'gone' | 'locked', string>>

/** By column, each worked out when it is first drawn. The words that most cells share are translated once. */
export function dayViews(view: GridView, row: number): (day: ShownDay, column: number) => DayView {
  const words = {
    unknown: t`not known`,
    empty: t`empty`,
    off: t`day off`,
    gone: t`not on the staff`,
    locked: t`locked`,
  }
  const views: DayView[] = []
  return (day, column) => (views[column] ??= dayView(view, { row, column }, day, words))
}

function dayView({ status, table, marks, said }: GridView, place: Position, day: ShownDay, words: DayWords): DayView {
  const { nurse } = table.rows[place.row]
  const marked = marks(place)
  const { ward, unsolved } = status
  const { date } = day
  const cell = cellAt(ward, nurse.id, date)
  const shift = shiftAt(ward, { nurse: nurse.id, date })
  const onStaff = isOnStaff(nurse, date)
  const blank = day.isEarlier ? 'unknown' : unsolved && !cell.locked ? 'empty' : 'off'
  const held = shift ? nameOf(shift) : words[!onStaff ? 'gone' : cell.code === undefined ? blank : 'off']
  const requests = day.isEarlier ? undefined : cell.requests
  const changed = changedWords(status, nurse.id, date)
  const departure = departureWords(status, nurse, date)
  return {
    nurse: nurse.id,
    date,
    classes: onStaff ? day.classes : `${day.classes} off-staff`,
    label: [
      `${nurse.name}, ${day.words}: ${cell.locked ? `${held}, ${words.locked}` : held}.`,
      ...detailWords(cell),
      ...(changed ? [changed] : []),
      ...(requests ? requestSentences(status, { nurse: nurse.id, date }) : []),
      ...(departure && !marked.some(({ rule }) => rule === ROTATION_RULE) ? [departure] : []),
      ...violationWords(marked, said),
    ].join(' '),
    shift,
    isUnknown: day.isEarlier && onStaff && cell.code === undefined,
    isChanged: changed !== undefined,
    locked: cell.locked,
    hasTimes: cell.times !== undefined,
    hasNote: Boolean(cell.note),
    mark: markFor(marked),
    departs: departure !== undefined,
    answer: requests && answerIn(status, { nurse: nurse.id, date }),
    asked: requests?.[0] && requestLetters(ward, requests),
    askedClasses: requests?.[0] && `asked ${requests[0].wants} ${strengthOf(requests[0])}`,
  }
}

interface Props extends DayView, CellOverlay {
  readonly row: number
  readonly column: number
  readonly selected: boolean
  readonly isCursor: boolean
  readonly ringed?: boolean
  /** Its part in a drag. */
  readonly drag?: 'source' | 'column' | 'target'
  readonly children?: ReactNode
}

export const DayCell = memo(function DayCell(cell: Props): ReactElement {
  const label = useThrottledName([cell.label, ...overlayWords(cell)].join(' '), cell.isCursor)
  return (
    <div
      role="gridcell"
      className={cell.classes}
      aria-label={label}
      aria-selected={cell.selected}
      data-nurse={cell.nurse}
      data-date={cell.date}
      data-code={cell.shift?.code ?? ''}
      data-locked={cell.locked}
      data-changed={cell.isChanged || undefined}
      data-detailed={cell.hasTimes || cell.hasNote || undefined}
      data-mark={cell.mark}
      data-departs={cell.departs || undefined}
      data-request={cell.answer}
      data-ringed={cell.ringed || undefined}
      data-cited={cell.isCited}
      data-proposed={cell.proposed === null ? '' : cell.proposed?.code}
      data-drag={cell.drag}
      {...placeProps(cell.row, cell.column, cell.isCursor ? cell.column : undefined)}
    >
      {cell.shift && <ShiftChip shift={cell.shift} />}
      {cell.isUnknown && <span className="unknown">?</span>}
      {cell.isChanged && <i className="changed" />}
      {cell.asked && (
        <span className={cell.askedClasses} data-not={t`not`}>
          {cell.asked}
        </span>
      )}
      {cell.answer && <i className={`request ${cell.answer}`} />}
      {cell.departs && <i className="departure" />}
      {cell.hasTimes && <i className="real-times" />}
      {cell.hasNote && <i className="noted" />}
      {cell.locked && <i className="lock" />}
      {cell.proposed !== undefined && (
        <span className="proposed">{cell.proposed ? <ShiftChip shift={cell.proposed} /> : t`off`}</span>
      )}
      {cell.children}
    </div>
  )
})
