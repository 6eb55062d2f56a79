import { useRef, type ReactElement } from 'react'
import { dayWords } from '../../rules/words'
import { WEEK } from '../../ward/calendar'
import { DAY_OFF, nameOf } from '../../ward/days'
import { offeredShifts } from '../../ward/letters'
import type { Weeks } from '../../ward/rotation-edits'
import type { Ward } from '../../ward/schema'
import { faultWords, markFor } from '../roster/grid/marks'
import { ShiftChip } from '../shift-chip'
import { CodeChip } from './code-chip'
import { daysIn } from './pattern-range'
import { stretchOf } from './stretch'
import { usePatternEditing, type Write } from './use-pattern-editing'
import type { Verdict } from './verdicts'
import { WeekHead, dayClasses } from './week-head'
import { weekdayName } from './wording'

interface Props {
  readonly setup: Ward
  readonly label: string
  readonly weeks: Weeks
  readonly verdicts: readonly Verdict[]
  readonly write: Write
}

/** A pattern to edit, a week to a row, with its palette. */
export function PatternGrid({ setup, label, weeks, verdicts, write }: Props): ReactElement {
  const grid = useRef<HTMLTableElement>(null)
  const { range, select, enter, onKeyDown } = usePatternEditing(grid, setup, weeks, write)
  const selected = new Set(daysIn(range).flat())
  // A fault of the whole pattern, as too many hours, would hide those that lie in a few cells.
  const violations = verdicts
    .flatMap((verdict) => verdict.violations)
    .filter(({ days }) => stretchOf(days, weeks.length * WEEK))
    .sort((a, b) => Number(b.hard) - Number(a.hard))

  function cell(code: string, row: number, column: number): ReactElement {
    const day = row * WEEK + column
    const faults = violations.filter(({ days }) => days.includes(day))
    const sentences = [...new Set(faultWords(faults))]
    const held = code === DAY_OFF ? 'day off' : dayWords(setup, [code])
    return (
      <td
        key={column}
        role="gridcell"
        className={dayClasses(setup, column)}
        tabIndex={row === range.cursor.row && column === range.cursor.column ? 0 : -1}
        aria-label={[`Week ${row + 1}, ${weekdayName(setup, column)}: ${held}.`, ...sentences].join(' ')}
        aria-selected={selected.has(day)}
        title={sentences.join('\n') || undefined}
        data-day={day}
        data-code={code}
        data-mark={markFor(faults)}
        onPointerDown={({ shiftKey, target, pointerId }) => {
          // A touch stays with the element on which it began, unless it is let go.
          if (target instanceof Element && target.hasPointerCapture(pointerId)) target.releasePointerCapture(pointerId)
          select({ row, column }, shiftKey)
        }}
        onPointerEnter={({ buttons }) => {
          const isSweeping = buttons === 1 && grid.current?.matches(':focus-within')
          if (isSweeping) select({ row, column }, true)
        }}
      >
        <CodeChip setup={setup} code={code} />
      </td>
    )
  }

  return (
    <div className="pattern">
      <table ref={grid} role="grid" className="weeks" aria-label={label} aria-multiselectable onKeyDown={onKeyDown}>
        <WeekHead setup={setup} corner="Week" />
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
        <button type="button" className="button" onClick={() => enter(DAY_OFF)}>
          Off
        </button>
      </div>
    </div>
  )
}
