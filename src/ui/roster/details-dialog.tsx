import { msg, t } from '@lingui/core/macro'
import { useEffect, useState, type KeyboardEvent, type ReactElement } from 'react'
import { hoursFigure } from '../../messages/hours'
import { dutyCellOf, isSameTimes, plannedTimes, setDetails } from '../../ward/cell-details'
import { cellAt, type CellRef } from '../../ward/cells'
import type { Times } from '../../ward/clock'
import { nameOf } from '../../ward/days'
import { paidMinutes } from '../../ward/duties'
import { shiftAt } from '../../ward/edits'
import { LIMITS, type Ward } from '../../ward/schema'
import { fullDateWords } from '../dates'
import { useDocument, useEditor } from '../editor-context'
import { Dialog } from '../forms/dialog'
import { TextButton } from '../forms/text-button'
import { TimeField } from '../forms/time-field'
import { focusRefusedField } from '../shell/refused-field'
import './details-dialog.css'

/** The times really worked on a nurse's day, and its note. */
export function DetailsDialog({ cell }: { readonly cell: CellRef }): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const duty = dutyCellOf(ward, cell)
  const planned = duty && plannedTimes(ward, duty)
  const held = { times: duty && (cellAt(ward, duty.nurse, duty.date).times ?? planned), note: noteOf(ward, cell) }
  const [{ start, end }, setTimes] = useState<Partial<Times>>(held.times ?? {})
  const [note, setNote] = useState(held.note)
  const times = start && end ? { start, end } : undefined
  const isHalfGiven = !times && (start ?? end) !== undefined
  const name = ward.nurses.find(({ id }) => id === cell.nurse)?.name ?? ''
  const close = (): void => editor.tools.setState({ detailsOf: undefined })
  // The cell must keep the shift that the dialog shows, and is no cell of a ward that Back opens.
  useEffect(() => editor.solver.holdStill(), [editor])
  useEffect(() => editor.document.subscribe((now, before) => now.key !== before.key && close()))

  function save(from: Element): void {
    if (focusRefusedField(from.closest('.dialog')) || isHalfGiven) return
    editor.document.edit(msg`the times worked and the note`, (draft) => setDetails(draft, cell, times, note.trim()))
    close()
  }

  // A field takes the first Enter to read what was typed. In the note, Shift+Enter begins a new line.
  function saveOnEnter(event: KeyboardEvent): void {
    const { key, shiftKey, defaultPrevented, nativeEvent, target, currentTarget } = event
    if (key !== 'Enter' || shiftKey || defaultPrevented || nativeEvent.isComposing) return
    if (target instanceof HTMLButtonElement) return
    event.preventDefault()
    save(currentTarget)
  }

  return (
    <Dialog
      title={t`${name}, ${{ date: fullDateWords(cell.date) }}`}
      onClose={close}
      isChanged={note !== held.note || isHalfGiven || !isSameTimes(times, held.times)}
      actions={
        <>
          <TextButton label={t`Cancel`} onClick={close} />
          <TextButton label={t`Save`} look="main" onClick={({ currentTarget }) => save(currentTarget)} />
        </>
      }
    >
      <div className="cell-details" role="presentation" onKeyDown={saveOnEnter}>
        {duty ? (
          <>
            <p>{plannedWords(ward, duty, cell)}</p>
            <div className="field-row">
              <TimeField
                label={t`Really began`}
                optional
                autoFocus
                value={start}
                onChange={(to) => setTimes((now) => ({ ...now, start: to }))}
              />
              <TimeField
                label={t`Really ended`}
                optional
                value={end}
                onChange={(to) => setTimes((now) => ({ ...now, end: to }))}
              />
              <TextButton label={t`As planned`} onClick={() => setTimes(planned ?? {})} />
            </div>
            <p className={isHalfGiven ? 'fault' : undefined} aria-live="polite">
              {isHalfGiven ? t`Give both times, or neither.` : paidWords(ward, duty, times)}
            </p>
          </>
        ) : (
          <p className="soft">{t`To record the times worked, first enter the shift.`}</p>
        )}
        <label className="field">
          <span className="soft">{t`Note`}</span>
          <textarea
            rows={3}
            dir="auto"
            autoFocus={!duty}
            maxLength={LIMITS.text}
            value={note}
            onChange={({ target }) => setNote(target.value)}
          />
        </label>
      </div>
    </Dialog>
  )
}

function noteOf(ward: Ward, { nurse, date }: CellRef): string {
  return cellAt(ward, nurse, date).note ?? ''
}

function plannedWords(ward: Ward, duty: CellRef, cell: CellRef): string {
  const [held, planned] = [shiftAt(ward, duty), plannedTimes(ward, duty)]
  const shift = [held && nameOf(held), planned && `${planned.start}–${planned.end}`].filter(Boolean).join(' ')
  return duty.date === cell.date ? t`Planned: ${shift}.` : t`Planned: ${shift}, from the day before.`
}

function paidWords(ward: Ward, duty: CellRef, times?: Times): string {
  const [paid, usual] = [times, undefined].map((really) =>
    hoursFigure(paidMinutes(ward, shiftAt(ward, duty), duty.date, really) / 60),
  )
  return paid === usual
    ? t`Paid hours: ${paid}.`
    : t`Paid hours: ${paid}, in place of ${usual}. Any unpaid break is kept.`
}
