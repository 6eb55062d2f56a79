import { useRef, type ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { LIMITS, type Ward } from '../../ward/schema'
import { addAbsence, addShift } from '../../ward/shift-edits'
import { useDocument, useEditor } from '../editor-context'
import { ShiftRow } from './shift-row'

export function ShiftsCard(): ReactElement {
  const editor = useEditor()
  const shifts = useDocument(({ ward }) => ward.shifts)
  const body = useRef<HTMLTableSectionElement>(null)

  /** She goes on with the new row's name. */
  function add(label: string, recipe: (ward: Ward) => void): void {
    if (shifts.length >= LIMITS.shifts)
      return editor.notices.warn(`A ward holds at most ${LIMITS.shifts} shifts and absences.`)
    flushSync(() => editor.document.edit(label, recipe))
    const index = editor.document.state.ward.shifts.findIndex((shift) => !shifts.includes(shift))
    body.current?.rows[index].querySelector<HTMLInputElement>('.name input')?.select()
  }

  return (
    <section className="card">
      <div className="card-title">
        <h2>Shifts and absences</h2>
        <p className="soft">Solve hands out shifts. An absence is given only where you enter or request it.</p>
        <button type="button" className="button" onClick={() => add('the new shift', addShift)}>
          Add shift
        </button>
        <button
          type="button"
          className="button"
          onClick={() => add('the new absence', (ward) => addAbsence(ward, 'day'))}
        >
          Add absence
        </button>
        <button
          type="button"
          className="button"
          onClick={() => add('the new half day', (ward) => addAbsence(ward, 'half day'))}
        >
          Add half day
        </button>
      </div>
      <table className="form-table" aria-label="Shifts and absences" hidden={shifts.length === 0}>
        <thead>
          <tr>
            <th className="centred">Colour</th>
            <th>Name</th>
            <th className="centred">Letter</th>
            <th className="centred">Starts</th>
            <th className="centred">Ends</th>
            <th className="centred">Paid hours</th>
            <th colSpan={2}>
              <span className="unseen">How it counts</span>
            </th>
          </tr>
        </thead>
        <tbody ref={body}>
          {shifts.map((shift, index) => (
            // A shift's code changes with its letter, and a new key would take the focus away.
            <ShiftRow key={index} shift={shift} index={index} />
          ))}
        </tbody>
      </table>
    </section>
  )
}
