import { msg, t } from '@lingui/core/macro'
import { memo, type ReactElement } from 'react'
import { COMMANDS } from '../../editor/commands'
import type { Editor } from '../../editor/editor'
import { enterInSelection, isSelectionLocked } from '../../editor/entry'
import type { Tools } from '../../editor/tools'
import type { Period } from '../../ward/calendar'
import { nameOf } from '../../ward/days'
import { offeredShifts } from '../../ward/letters'
import { changeDatesIn, shiftOn } from '../../ward/on-date'
import type { Shift } from '../../ward/schema'
import { Choice } from '../choice'
import { CommandButton } from '../command-button'
import { useDocument, useEditor, useSelection, useTools } from '../editor-context'
import { ShiftChip } from '../shift-chip'

/** More shifts than this stand in two rows of smaller buttons. */
const MOST_LARGE_CHIPS = 8
/** In pixels with its gap, as in roster.css. */
const SMALL_CHIP_WIDTH = 25

const MODES = [
  ['shifts', msg`Shifts`],
  ['requests', msg`Requests`],
] as const
const WANTS = [
  ['this', msg`Wants`],
  ['not', msg`Not`],
] as const
const STRENGTHS = [
  ['wish', msg`Wish`],
  ['strong', msg`Strong wish`],
  ['promise', msg`Promise`],
] as const

/** What the planner can put in the selected cells. Each button hands the keyboard back to the grid. */
export const Palette = memo(function Palette(): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const { mode, wants, strength } = useTools()
  const isLocked = useSelection((selection) => isSelectionLocked(ward, selection))
  const shifts = offeredShifts(ward)
  const isMany = shifts.length > MOST_LARGE_CHIPS
  const sizes = isMany ? { maxWidth: Math.ceil(shifts.length / 2) * SMALL_CHIP_WIDTH } : undefined
  return (
    <div className="palette">
      {mode === 'requests' && (
        <>
          <Choice
            label={t`Strength`}
            options={STRENGTHS}
            value={strength}
            onChange={(to) => choose(editor, { strength: to })}
          />
          <Choice
            label={t`Wanted or not`}
            options={WANTS}
            value={wants}
            onChange={(to) => choose(editor, { wants: to })}
          />
        </>
      )}
      <div className={isMany ? 'palette-shifts many' : 'palette-shifts'} style={sizes}>
        {shifts.map((shift) => (
          <ShiftButton key={shift.code} shift={shift} period={ward.period} />
        ))}
      </div>
      <CommandButton command={COMMANDS.dayOff} label={t`Off`} />
      <CommandButton
        command={COMMANDS.clear}
        label={t`Clear`}
        hint={mode === 'requests' ? t`Remove requests` : undefined}
      />
      {mode === 'shifts' && (
        <span className="lock-button">
          <CommandButton command={COMMANDS.lock} label={isLocked ? t`Unlock` : t`Lock`} />
        </span>
      )}
      <Choice label={t`What you enter`} options={MODES} value={mode} onChange={(to) => choose(editor, { mode: to })} />
    </div>
  )
})

function ShiftButton({ shift, period }: { readonly shift: Shift; readonly period: Period }): ReactElement {
  const editor = useEditor()
  const name = nameOf(shift)
  const times = changeDatesIn(shift, period).flatMap((date) => shiftOn(shift, date).times ?? [])
  const words = [...new Set(times.map(({ start, end }) => `${start}–${end}`))].join(' → ')
  const enter = (): void => {
    enterInSelection(editor, shift.code)
    editor.selection.focusGrid()
  }
  return (
    <button type="button" aria-label={name} title={words ? `${name}, ${words}` : name} onClick={enter}>
      <ShiftChip shift={shift} />
    </button>
  )
}

function choose(editor: Editor, change: Partial<Tools>): void {
  editor.tools.setState(change)
  editor.selection.focusGrid()
}
