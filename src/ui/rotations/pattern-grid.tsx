import { t } from '@lingui/core/macro'
import { useRef, type ReactElement } from 'react'
import { dayText, weekdayText } from '../../rules/phrases'
import { WEEK } from '../../ward/calendar'
import { DAY_OFF, nameOf } from '../../ward/days'
import { offeredShifts } from '../../ward/letters'
import type { Weeks } from '../../ward/rotation-edits'
import type { Ward } from '../../ward/schema'
import { TextButton } from '../forms/text-button'
import { markFor, violationWords } from '../roster/grid/marks'
import { ShiftChip } from '../shift-chip'
import { CodeChip } from './code-chip'
import { daysIn } from './pattern-range'
import type { PatternScore } from './pattern-scores'
import { spanInCycle } from './span-in-cycle'
import { usePatternEditing, type WritePattern } from './use-pattern-editing'
import { WeekHead, dayClasses } from './week-head'

interface Props {
  readonly setup: Ward
  readonly label: string
  readonly weeks: Weeks
  readonly scores: readonly PatternScore[]
  readonly write: WritePattern
}

/** A pattern to edit, a week to a row, with its palette. */
export function PatternGrid({ setup, label, weeks, scores, write }: Props): ReactElement {
  const grid = useRef<HTMLTableElement>(null)
  const { range, select, enter, onKeyDown } = usePatternEditing(grid, setup, weeks, write)
  const selected = new Set(daysIn(range).flat())
  // A violation of the whole pattern, as too many hours, would hide those that lie in a few cells.
  const violations = scores
    .flatMap((score) => score.violations)
    .filter(({ days }) => spanInCycle(days, weeks.length * WEEK))
    .sort((a, b) => Number(b.hard) - Number(a.hard))

  function cell(code: string, row: number, column: number): ReactElement {
    const day = row * WEEK + column
    const here = violations.filter(({ days }) => days.includes(day))
    const sentences = [...new Set(violationWords(here))]
    const held = code === DAY_OFF ? t`day off` : dayText(setup, [code])
    return (
      <td
        key={column}
        role="gridcell"
        className={dayClasses(setup, column)}
        tabIndex={row === range.cursor.row && column === range.cursor.column ? 0 : -1}
        aria-label={[
          t`Week ${{ week: row + 1 }}, ${{ weekday: weekdayText((setup.weekStart + column) % WEEK) }}: ${held}.`,
          ...sentences,
        ].join(' ')}
        aria-selected={selected.has(day)}
        title={sentences.join('\n') || undefined}
        data-day={day}
        data-code={code}
        data-mark={markFor(here)}
        onPointerDown={({ shiftKey, target, pointerId }) => {
          // A touch stays with the element on which it began, unless it is let go.
          if (target instanceof Element && target.hasPointerCapture(pointerId)) target.releasePointerCapture(pointerId)
          select({ row, column }, shiftKey)
        }}
        onPointerEnter={({ buttons }) => {
          const isDragging = buttons === 1 && grid.current?.matches(':focus-within')
          if (isDragging) select({ row, column }, true)
        }}
      >
        <CodeChip setup={setup} code={code} />
      </td>
    )
  }

  return (
    <div className="pattern">
      <table ref={grid} role="grid" className="weeks" aria-label={label} aria-multiselectable onKeyDown={onKeyDown}>
        <WeekHead setup={setup} corner={t`Week`} />
        <tbody>
          {weeks.map((codes, row) => (
            <tr key={row}>
              <th scope="row">{row + 1}</th>
              {codes.map((code, column) => cell(code, row, column))}
            </tr>
          ))}
        </tbody>
      </table>
      <div className="under-weeks">
        {offeredShifts(setup).map((shift) => (
          <button
            key={shift.code}
            type="button"
            aria-label={nameOf(shift)}
            title={nameOf(shift)}
            onClick={() => enter(shift.code)}
          >
            <ShiftChip shift={shift} />
          </button>
        ))}
        <TextButton label={t`Off`} onClick={() => enter(DAY_OFF)} />
      </div>
    </div>
  )
}
