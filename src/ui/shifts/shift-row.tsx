import { msg, plural, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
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

const EDGES = ['start', 'end'] as const

export function ShiftRow({ shift, index }: Props): ReactElement {
  const editor = useEditor()
  const shifts = useDocument(({ ward }) => ward.shifts)
  const [deleting, setDeleting] = useState<Shift>()
  const name = nameOf(shift)
  const head = shifts.find(({ tail }) => tail === shift.code)
  const tailOf = (one: Shift): Shift | undefined => shifts.find(({ code }) => code === one.tail)
  const change = (recipe: (ward: Ward, draft: Shift) => void): boolean =>
    editor.document.edit(msg`the change to ${name}`, (ward) => recipe(ward, ward.shifts[index]))
  const set = (fields: Partial<Shift>): boolean => change((_, draft) => assign(draft, fields))

  return (
    <tr>
      <td className="centred">
        <ColourPicker shift={shift} onChange={(colour) => set({ colour })} />
      </td>
      <td className="name">
        <TextField
          label={t`Name of ${name}`}
          hideLabel
          placeholder={shift.kind === 'shift' ? t`Name, such as Early` : t`Name, such as Leave`}
          value={shift.name}
          check={(typed) =>
            typed && shifts.some((other) => other !== shift && other.name === typed)
              ? t`There is already one called ${typed}.`
              : undefined
          }
          onChange={(typed) => change((ward, draft) => nameShift(ward, draft, typed))}
        />
      </td>
      <td className="letter">
        <TextField
          label={t`Letter of ${name}`}
          hideLabel
          value={letterOf(shift)}
          check={(letter) => letterFault(editor.document.state.ward, shift, letter)}
          onChange={(letter) => change((ward, draft) => setLetter(ward, draft, letter))}
        />
      </td>
      {EDGES.map((edge) => (
        <td key={edge}>
          {(!head || shift.times) && (
            <TimeField
              label={edge === 'start' ? t`Start of ${name}` : t`End of ${name}`}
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
          label={t`Paid hours of ${name}`}
          hideLabel
          hours
          max={48}
          value={shift.minutes / 60}
          onChange={(hours = 0) => set({ minutes: Math.round(hours * 60) })}
        />
      </td>
      <td>
        <fieldset className="marks" aria-label={name}>
          {head && <span className="soft">{t`The second cell of ${{ shift: nameOf(head) }}`}</span>}
          {shift.kind === 'absence' && <span className="soft">{t`Absence`}</span>}
          {(shift.kind === 'absence' || head || !shift.worked) && (
            <Checkbox label={t`Counts as a day worked`} value={shift.worked} onChange={(worked) => set({ worked })} />
          )}
          {shift.kind === 'shift' && !head && (
            <>
              <Checkbox
                label={t`Night`}
                value={shift.night === true}
                onChange={(on) => set({ night: on || undefined })}
              />
              <Checkbox
                label={t`Takes two cells`}
                value={shift.tail !== undefined}
                disabled={shift.tail === undefined && shifts.length >= LIMITS.shifts}
                onChange={(on) => (on ? change(addTail) : setDeleting(tailOf(shift)))}
              />
              <Checkbox
                label={t`Only by hand`}
                value={shift.byHand === true}
                onChange={(on) => set({ byHand: on || undefined })}
              />
            </>
          )}
          {shift.times && shift.times.end <= shift.times.start && shift.times.end !== '00:00' && (
            <span className="soft">{t`Ends the next day`}</span>
          )}
        </fieldset>
      </td>
      <td className="rest">
        <DeleteButton name={name} onClick={() => setDeleting(shift)} />
        {deleting && (
          <RemovalDialog
            name={nameOf(deleting)}
            remove={(ward) => removeShift(ward, deleting.code)}
            ofNurses={(count) =>
              t`${plural(count, { one: '# nurse', other: '# nurses' })} will no longer have it under “Cannot work”:`
            }
            onClose={() => setDeleting(undefined)}
          >
            {deleting.tail !== undefined && <p>{t`Its second cell goes with it.`}</p>}
            {deleting.night && !shifts.some((other) => other !== deleting && other.night) && (
              <p>{t`No night shift will be left. Rules and cover for any night stay, and will find none.`}</p>
            )}
            {shifts
              .filter(({ tail }) => tail === deleting.code)
              .map((one) => (
                <p key={one.code}>{t`${{ shift: nameOf(one) }} will take one cell.`}</p>
              ))}
          </RemovalDialog>
        )}
      </td>
    </tr>
  )
}
