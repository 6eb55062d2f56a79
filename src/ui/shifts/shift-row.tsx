import { msg, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { nameShift, setLetter } from '../../references/lettering'
import { changeTerms, shiftShown } from '../../ward/changes'
import { findShift, letterOf, nameOf } from '../../ward/days'
import type { Shift, Ward } from '../../ward/schema'
import { letterFault } from '../../ward/shift-edits'
import { changeTime } from '../../ward/shift-terms'
import { staffFrom } from '../../ward/staff'
import { useDocument, useEditor } from '../editor-context'
import { DeleteButton } from '../forms/delete-button'
import { NumberField } from '../forms/number-field'
import { TextField } from '../forms/text-field'
import { TimeField } from '../forms/time-field'
import { useChangeDate } from '../forms/use-change-date'
import { ColourPicker } from './colour-picker'
import { DeleteShiftDialog } from './delete-shift-dialog'
import { ShiftHistory } from './shift-history'
import { ShiftMarks } from './shift-marks'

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
  const when = useChangeDate()
  const { times, minutes, credit = 'fixed' } = shiftShown(shift, when.shown)
  const lacksContract = useDocument(
    ({ ward }) =>
      credit !== 'fixed' && staffFrom(ward.nurses, when.shown).some(({ hoursPerWeek }) => hoursPerWeek === undefined),
  )
  const change = (recipe: (ward: Ward, draft: Shift) => void): boolean =>
    editor.document.edit(msg`the change to ${name}`, (ward) => recipe(ward, ward.shifts[index]))

  return (
    <>
      <tr data-index={index}>
        <td className="centred">
          <ColourPicker shift={shift} onChange={(colour) => change((_, draft) => void (draft.colour = colour))} />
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
            {(!head || times) && (
              <TimeField
                label={edge === 'start' ? t`Start of ${name}` : t`End of ${name}`}
                hideLabel
                optional
                value={times?.[edge]}
                onChange={(time) => change((_, draft) => changeTime(draft, edge, time, when))}
              />
            )}
          </td>
        ))}
        <td className="centred">
          {(credit === 'fixed' || lacksContract) && (
            <NumberField
              label={t`Paid hours of ${name}`}
              hideLabel
              hours
              max={48}
              value={minutes / 60}
              onChange={(hours = 0) =>
                change((_, draft) => changeTerms(draft, { minutes: Math.round(hours * 60) }, when))
              }
            />
          )}
        </td>
        <td>
          <ShiftMarks
            shift={shift}
            head={head}
            onChange={change}
            onDropTail={() => setDeleting(findShift(shifts, shift.tail))}
          />
        </td>
        <td className="rest">
          <DeleteButton name={name} onClick={() => setDeleting(shift)} />
          {deleting && <DeleteShiftDialog shift={deleting} onClose={() => setDeleting(undefined)} />}
        </td>
      </tr>
      <ShiftHistory shift={shift} index={index} isTail={head !== undefined} />
    </>
  )
}
