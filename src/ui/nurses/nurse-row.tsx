import { msg, t } from '@lingui/core/macro'
import { memo, useState, type ReactElement } from 'react'
import { isTail, nameOf } from '../../ward/days'
import type { Nurse } from '../../ward/schema'
import { changeNurse, setMembership } from '../../ward/staff'
import { useDocument, useEditor } from '../editor-context'
import { Checkbox } from '../forms/checkbox'
import { DeleteButton } from '../forms/delete-button'
import { ManyPicker } from '../forms/many-picker'
import { NumberField } from '../forms/number-field'
import { TextField } from '../forms/text-field'
import { DeleteNurseDialog } from './delete-nurse-dialog'
import { nameError } from './name-error'
import { StaffDateField } from './staff-date-field'
import { useReorder } from './use-reorder'

interface Props {
  readonly nurse: Nurse
  readonly index: number
}

export const NurseRow = memo(function NurseRow({ nurse, index }: Props): ReactElement {
  const editor = useEditor()
  const { id, name } = nurse
  const groups = useDocument(({ ward }) => ward.groups)
  const [isDeleting, setDeleting] = useState(false)
  const reorder = useReorder(id, index)
  const change = (fields: Partial<Nurse>): boolean =>
    editor.document.edit(msg`the change to ${name}`, (ward) => changeNurse(ward, id, fields))

  return (
    <tr {...reorder.row}>
      <td>
        <button
          type="button"
          className="handle"
          aria-label={t`Move ${name}, in place ${{ number: index + 1 }}`}
          aria-keyshortcuts="ArrowUp ArrowDown"
          title={t`Drag, or press ↑ or ↓`}
          {...reorder.handle}
        />
      </td>
      <td className="name">
        <TextField
          label={t`Name of ${name}`}
          hideLabel
          value={name}
          check={(typed) => nameError(typed, 'nurse', editor.document.state.ward.nurses, id)}
          onChange={(typed) => change({ name: typed })}
        />
      </td>
      <td className="centred">
        <NumberField
          label={t`Hours a week of ${name}`}
          hideLabel
          hours
          optional
          max={168}
          value={nurse.hoursPerWeek}
          onChange={(hoursPerWeek) => change({ hoursPerWeek })}
        />
      </td>
      {groups.map((group) => (
        <td key={group.id} className="member">
          <Checkbox
            label={t`${name} in ${{ group: group.name }}`}
            hideLabel
            value={nurse.groups.includes(group.id)}
            onChange={(isIn) =>
              editor.document.edit(msg`the change to ${name}`, (ward) => setMembership(ward, group.id, [id], isIn))
            }
          />
        </td>
      ))}
      <td className="cannot-work">
        <CannotWork nurse={nurse} onChange={(codes) => change({ cannotWork: codes.length > 0 ? codes : undefined })} />
      </td>
      <td>
        <StaffDateField nurse={nurse} edge="joins" />
      </td>
      <td>
        <StaffDateField nurse={nurse} edge="leaves" />
      </td>
      <td className="rest">
        <DeleteButton name={name} onClick={() => setDeleting(true)} />
        {isDeleting && <DeleteNurseDialog nurse={nurse} onClose={() => setDeleting(false)} />}
      </td>
    </tr>
  )
})

interface CannotWorkProps {
  readonly nurse: Nurse
  readonly onChange: (codes: string[]) => void
}

function CannotWork({ nurse: { name, cannotWork = [] }, onChange }: CannotWorkProps): ReactElement | undefined {
  const shifts = useDocument(({ ward }) => ward.shifts)
  const barred = shifts.filter(({ code }) => cannotWork.includes(code))
  const offered = shifts.filter(
    (shift) => barred.includes(shift) || (shift.kind === 'shift' && !isTail(shifts, shift.code)),
  )
  if (offered.length === 0) return undefined
  return (
    <ManyPicker
      label={t`${name} cannot work`}
      hideLabel
      options={offered.map((shift) => [shift.code, nameOf(shift)])}
      words={barred.map(nameOf).join(', ') || '–'}
      value={cannotWork}
      onChange={onChange}
    />
  )
}
