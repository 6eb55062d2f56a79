import { msg, t } from '@lingui/core/macro'
import { memo, type ReactElement, type ReactNode } from 'react'
import type { Text } from '../../../messages/message'
import { ROTATION_RULE } from '../../../planning/rotation-limits'
import type { Violation } from '../../../planning/violations'
import { cellAt, isOnStaff } from '../../../ward/cells'
import { nameOf } from '../../../ward/days'
import { shiftAt } from '../../../ward/edits'
import type { Nurse, Shift } from '../../../ward/schema'
import { ShiftChip } from '../../shift-chip'
import type { RosterStatus } from '../roster-status'
import { changedWords, departureWords } from './cell-changes'
import { overlayWords, type CellOverlay } from './cell-overlay'
import { markFor, violationWords, type Mark } from './marks'
import { placeProps } from './place-elements'
import { answerIn, requestLetters, requestSentences, strengthOf, type RequestAnswer } from './requests'
import type { ShownDay } from './shown-days'
import { useThrottledName } from './use-throttled-name'

const WITHOUT_SHIFT = { unknown: msg`not known`, empty: msg`empty`, off: msg`day off`, gone: msg`not on the staff` }

/**
 * All that a nurse's day shows, in values that compare cheaply, so that a new roster redraws only what changed. Its
 * accessible name is put into words only then.
 */
export interface DayView {
  readonly nurse: string
  readonly date: string
  readonly classes: string
  readonly name: string
  readonly dateWords: string
  readonly held: Text
  /** The sentences on its marks and requests. */
  readonly remarks: string
  readonly shift?: Shift
  readonly isUnknown: boolean
  readonly isChanged: boolean
  readonly locked?: boolean
  readonly mark: Mark
  readonly departs: boolean
  readonly answer?: RequestAnswer
  readonly asked?: string
  readonly askedClasses?: string
}

export function dayView(status: RosterStatus, nurse: Nurse, day: ShownDay, marked: readonly Violation[]): DayView {
  const { ward, unsolved } = status
  const { date } = day
  const cell = cellAt(ward, nurse.id, date)
  const shift = shiftAt(ward, { nurse: nurse.id, date })
  const onStaff = isOnStaff(nurse, date)
  const blank = day.isEarlier ? 'unknown' : unsolved && !cell.locked ? 'empty' : 'off'
  const requests = day.isEarlier ? undefined : cell.requests
  const changed = changedWords(status, nurse.id, date)
  const departure = departureWords(status, nurse, date)
  return {
    nurse: nurse.id,
    date,
    classes: onStaff ? day.classes : `${day.classes} off-staff`,
    name: nurse.name,
    dateWords: day.words,
    held: shift ? nameOf(shift) : WITHOUT_SHIFT[!onStaff ? 'gone' : cell.code === undefined ? blank : 'off'],
    remarks: [
      ...(changed ? [changed] : []),
      ...(requests ? requestSentences(status, { nurse: nurse.id, date }) : []),
      ...(departure && !marked.some(({ rule }) => rule === ROTATION_RULE) ? [departure] : []),
      ...violationWords(marked),
    ].join(' '),
    shift,
    isUnknown: day.isEarlier && onStaff && cell.code === undefined,
    isChanged: changed !== undefined,
    locked: cell.locked,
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
  const { name, dateWords: date, held } = cell
  const content = cell.locked ? t`${name}, ${date}: ${held}, locked.` : t`${name}, ${date}: ${held}.`
  const label = useThrottledName(
    [content, cell.remarks, ...overlayWords(cell)].filter(Boolean).join(' '),
    cell.isCursor,
  )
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
      {cell.locked && <i className="lock" />}
      {cell.proposed !== undefined && (
        <span className="proposed">{cell.proposed ? <ShiftChip shift={cell.proposed} /> : t`off`}</span>
      )}
      {cell.children}
    </div>
  )
})
