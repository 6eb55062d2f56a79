import { msg, t } from '@lingui/core/macro'
import { useRef, useState, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import type { Text } from '../../messages/message'
import { LIMITS, type Shift, type Ward } from '../../ward/schema'
import { addAbsence, addShift } from '../../ward/shift-edits'
import { useDocument, useEditor } from '../editor-context'
import { TextButton } from '../forms/text-button'
import { useChangeDate } from '../forms/use-change-date'
import { CreditOffer } from './credit-offer'
import { ShiftRow } from './shift-row'

export function ShiftsCard(): ReactElement {
  const editor = useEditor()
  const shifts = useDocument(({ ward }) => ward.shifts)
  const { from, shown } = useChangeDate()
  const start = useDocument(({ ward }) => ward.period.start)
  const [showsEnded, setShowsEnded] = useState(false)
  // A second cell is in use a day longer than its first.
  const hasEnded = (shift: Shift): boolean => {
    const { until } = shifts.find(({ tail }) => tail === shift.code) ?? shift
    return until !== undefined && until < shown && until < start
  }
  const ended = shifts.filter(hasEnded).length
  const body = useRef<HTMLTableSectionElement>(null)

  /** Selects the new row's name, to be typed over. */
  function add(label: Text, recipe: (ward: Ward) => void): void {
    if (shifts.length >= LIMITS.shifts)
      return editor.notices.warn(msg`A ward holds at most ${{ most: LIMITS.shifts }} shifts and absences.`)
    flushSync(() => editor.document.edit(label, recipe))
    const index = editor.document.state.ward.shifts.findIndex((shift) => !shifts.includes(shift))
    body.current?.querySelector<HTMLInputElement>(`[data-index='${index}'] .name input`)?.select()
  }

  return (
    <section className="card">
      <div className="card-title">
        <h2>{t`Shifts and absences`}</h2>
        <p className="soft">{t`Solve hands out shifts. An absence is given only where you enter or request it.`}</p>
        <TextButton label={t`Add shift`} onClick={() => add(msg`the new shift`, (ward) => addShift(ward, from))} />
        <TextButton
          label={t`Add absence`}
          onClick={() => add(msg`the new absence`, (ward) => addAbsence(ward, 'day', '', from))}
        />
        <TextButton
          label={t`Add half day`}
          onClick={() => add(msg`the new half day`, (ward) => addAbsence(ward, 'half day', t`Half day`, from))}
        />
      </div>
      <table className="form-table" aria-label={t`Shifts and absences`} hidden={shifts.length === 0}>
        <thead>
          <tr>
            <th className="centred">{t`Colour`}</th>
            <th>{t`Name`}</th>
            <th className="centred">{t`Letter`}</th>
            <th className="centred">{t`Starts`}</th>
            <th className="centred">{t`Ends`}</th>
            <th className="centred">{t`Paid hours`}</th>
            <th colSpan={2}>
              <span className="unseen">{t`How it counts`}</span>
            </th>
          </tr>
        </thead>
        <tbody ref={body}>
          {shifts.map(
            (shift, index) =>
              // A shift's code changes with its letter, and a new key would take the focus away.
              (showsEnded || !hasEnded(shift)) && <ShiftRow key={index} shift={shift} index={index} />,
          )}
        </tbody>
      </table>
      {ended > 0 && (
        <TextButton
          label={showsEnded ? t`Hide those no longer in use` : t`Show ${ended} no longer in use`}
          look="quiet"
          onClick={() => setShowsEnded(!showsEnded)}
        />
      )}
      <CreditOffer />
    </section>
  )
}
