import { msg, t } from '@lingui/core/macro'
import { memo, useState, type ReactElement } from 'react'
import { WEEK, type IsoDate } from '../../ward/calendar'
import { changeTerms, nurseShown, setListed } from '../../ward/changes'
import { USUAL_DAYS_PER_WEEK } from '../../ward/credit'
import { isTail, nameOf } from '../../ward/days'
import type { Nurse } from '../../ward/schema'
import { changeNurse } from '../../ward/staff'
import { useDocument, useEditor } from '../editor-context'
import { Checkbox } from '../forms/checkbox'
import { DeleteButton } from '../forms/delete-button'
import { ManyPicker } from '../forms/many-picker'
import { NumberField } from '../forms/number-field'
import { TermHistory } from '../forms/term-history'
import { TextField } from '../forms/text-field'
import { useChangeDate } from '../forms/use-change-date'
import { DeleteNurseDialog } from './delete-nurse-dialog'
import { nameError } from './name-error'
import { StaffDateField } from './staff-date-field'
import { useReorder } from './use-reorder'

interface Props {
  readonly nurse: Nurse
  /** In the ward's list, and among the rows that are shown. */
  readonly index: number
  readonly place: number
  readonly showsDays: boolean
}

/** Without those of the groups and of days a week. */
const COLUMNS = 7

export const NurseRow = memo(function NurseRow({ nurse, index, place, showsDays }: Props): ReactElement {
  const editor = useEditor()
  const { id, name } = nurse
  const groups = useDocument(({ ward }) => ward.groups)
  const [isDeleting, setDeleting] = useState(false)
  const reorder = useReorder(id, index)
  const when = useChangeDate()
  const terms = nurseShown(nurse, when.shown)
  const change = (recipe: (draft: Nurse) => void): boolean =>
    editor.document.edit(msg`the change to ${name}`, (ward) => recipe(ward.nurses[index]))

  return (
    <>
      <tr data-index={index} {...reorder.row}>
        <td>
          <button
            type="button"
            className="handle"
            aria-label={t`Move ${name}, in place ${{ number: place + 1 }}`}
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
            onChange={(typed) =>
              editor.document.edit(msg`the change to ${name}`, (ward) => changeNurse(ward, id, { name: typed }))
            }
          />
        </td>
        <td className="centred">
          <NumberField
            label={t`Hours a week of ${name}`}
            hideLabel
            hours
            optional
            max={168}
            value={terms.hoursPerWeek}
            onChange={(hoursPerWeek) => change((draft) => changeTerms(draft, { hoursPerWeek }, when))}
          />
        </td>
        {showsDays && (
          <td className="centred">
            <NumberField
              label={t`Days a week of ${name}`}
              hideLabel
              optional
              placeholder={String(USUAL_DAYS_PER_WEEK)}
              min={0.5}
              max={WEEK}
              value={terms.daysPerWeek}
              onChange={(daysPerWeek) => change((draft) => changeTerms(draft, { daysPerWeek }, when))}
            />
          </td>
        )}
        {groups.map((group) => (
          <td key={group.id} className="member">
            <Checkbox
              label={t`${name} in ${{ group: group.name }}`}
              hideLabel
              value={terms.groups.includes(group.id)}
              onChange={(isIn) => change((draft) => setListed(draft, 'groups', group.id, isIn, when))}
            />
          </td>
        ))}
        <td className="cannot-work">
          <CannotWork
            nurse={terms}
            date={when.shown}
            onChange={(code, isBarred) => change((draft) => setListed(draft, 'cannotWork', code, isBarred, when))}
          />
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
      <TermHistory thing={nurse} name={name} columns={COLUMNS + groups.length + Number(showsDays)} onEdit={change} />
    </>
  )
})

interface CannotWorkProps {
  readonly nurse: Nurse
  readonly date: IsoDate
  readonly onChange: (code: string, isBarred: boolean) => void
}

function CannotWork({ nurse: { name, cannotWork = [] }, date, onChange }: CannotWorkProps): ReactElement | undefined {
  const shifts = useDocument(({ ward }) => ward.shifts)
  const barred = shifts.filter(({ code }) => cannotWork.includes(code))
  const offered = shifts.filter(
    (shift) =>
      barred.includes(shift) ||
      (shift.kind === 'shift' && (shift.until ?? date) >= date && !isTail(shifts, shift.code)),
  )
  if (offered.length === 0) return undefined
  return (
    <ManyPicker
      label={t`${name} cannot work`}
      hideLabel
      options={offered.map((shift) => [shift.code, nameOf(shift)])}
      words={barred.map(nameOf).join(', ') || '–'}
      value={cannotWork}
      onChange={(codes) => {
        for (const { code } of offered)
          if (codes.includes(code) !== cannotWork.includes(code)) onChange(code, codes.includes(code))
      }}
    />
  )
}
