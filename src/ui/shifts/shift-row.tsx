import { useState, type ReactElement } from 'react'
import { say } from '../../messages/translator'
import { nameShift, setLetter } from '../../references/lettering'
import { removeShift } from '../../references/removal'
import { assign } from '../../ward/assign'
import { letterOf, nameOf } from '../../ward/days'
import { LIMITS, type Shift, type Ward } from '../../ward/schema'
import { addTail, letterFault, setTime } from '../../ward/shift-edits'
import { useDocument, useEditor } from '../editor-context'
import { Checkbox } from '../forms/checkbox'
import { DeleteButton } from '../forms/delete-button'
import { NumberField } from '../forms/number-field'
import { RemovalDialog } from '../forms/removal-dialog'
import { TextField } from '../forms/text-field'
import { TimeField } from '../forms/time-field'
import { ColourPicker } from './colour-picker'

interface Props {
  readonly shift: Shift
  readonly index: number
}

const EDGES = [
  ['start', 'Start'],
  ['end', 'End'],
] as const

export function ShiftRow({ shift, index }: Props): ReactElement {
  const editor = useEditor()
  const shifts = useDocument(({ ward }) => ward.shifts)
  const [deleting, setDeleting] = useState<Shift>()
  const name = nameOf(shift)
  const head = shifts.find(({ tail }) => tail === shift.code)
  const tailOf = (one: Shift): Shift | undefined => shifts.find(({ code }) => code === one.tail)
  const change = (recipe: (ward: Ward, draft: Shift) => void): boolean =>
    editor.document.edit(`the change to ${name}`, (ward) => recipe(ward, ward.shifts[index]))
  const set = (fields: Partial<Shift>): boolean => change((_, draft) => assign(draft, fields))

  return (
    <tr>
      <td className="centred">
        <ColourPicker shift={shift} onChange={(colour) => set({ colour })} />
      </td>
      <td className="name">
        <TextField
          label={`Name of ${name}`}
          hideLabel
          placeholder={shift.kind === 'shift' ? 'Name, such as Early' : 'Name, such as Leave'}
          value={shift.name}
          check={(typed) =>
            typed && shifts.some((other) => other !== shift && other.name === typed)
              ? `There is already one called ${typed}.`
              : undefined
          }
          onChange={(typed) => change((ward, draft) => nameShift(ward, draft, typed))}
        />
      </td>
      <td className="letter">
        <TextField
          label={`Letter of ${name}`}
          hideLabel
          value={letterOf(shift)}
          check={(letter) => say(letterFault(editor.document.state.ward, shift, letter) ?? '') || undefined}
          onChange={(letter) => change((ward, draft) => setLetter(ward, draft, letter))}
        />
      </td>
      {EDGES.map(([edge, words]) => (
        <td key={edge}>
          {(!head || shift.times) && (
            <TimeField
              label={`${words} of ${name}`}
              hideLabel
              optional
              value={shift.times?.[edge]}
              onChange={(time) => change((_, draft) => setTime(draft, edge, time))}
            />
          )}
        </td>
      ))}
      <td className="centred">
        <NumberField
          label={`Paid hours of ${name}`}
          hideLabel
          hours
          max={48}
          value={shift.minutes / 60}
          onChange={(hours = 0) => set({ minutes: Math.round(hours * 60) })}
        />
      </td>
      <td>
        <fieldset className="marks" aria-label={name}>
          {head && <span className="soft">The second cell of {nameOf(head)}</span>}
          {shift.kind === 'absence' && <span className="soft">Absence</span>}
          {(shift.kind === 'absence' || head || !shift.worked) && (
            <Checkbox label="Counts as a day worked" value={shift.worked} onChange={(worked) => set({ worked })} />
          )}
          {shift.kind === 'shift' && !head && (
            <>
              <Checkbox label="Night" value={shift.night === true} onChange={(on) => set({ night: on || undefined })} />
              <Checkbox
                label="Takes two cells"
                value={shift.tail !== undefined}
                disabled={shift.tail === undefined && shifts.length >= LIMITS.shifts}
                onChange={(on) => (on ? change(addTail) : setDeleting(tailOf(shift)))}
              />
              <Checkbox
                label="Only by hand"
                value={shift.byHand === true}
                onChange={(on) => set({ byHand: on || undefined })}
              />
            </>
          )}
          {shift.times && shift.times.end <= shift.times.start && shift.times.end !== '00:00' && (
            <span className="soft">Ends the next day</span>
          )}
        </fieldset>
      </td>
      <td className="rest">
        <DeleteButton name={name} onClick={() => setDeleting(shift)} />
        {deleting && (
          <RemovalDialog
            name={nameOf(deleting)}
            remove={(ward) => removeShift(ward, deleting.code)}
            ofNurses="will no longer have it under “Cannot work”"
            onClose={() => setDeleting(undefined)}
          >
            {deleting.tail !== undefined && <p>Its second cell goes with it.</p>}
            {deleting.night && !shifts.some((other) => other !== deleting && other.night) && (
              <p>No night shift will be left. Rules and cover for any night stay, and will find none.</p>
            )}
            {shifts
              .filter(({ tail }) => tail === deleting.code)
              .map((one) => (
                <p key={one.code}>{nameOf(one)} will take one cell.</p>
              ))}
          </RemovalDialog>
        )}
      </td>
    </tr>
  )
}
