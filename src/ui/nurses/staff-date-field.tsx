import { msg, t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import type { IsoDate } from '../../ward/calendar'
import type { Nurse } from '../../ward/schema'
import { setStaffDates, type StaffDates } from '../../ward/staff'
import { fullDateWords } from '../dates'
import { useEditor } from '../editor-context'
import { ConfirmDialog } from '../forms/confirm-dialog'
import { DateField } from '../forms/date-field'
import { useUnsavedInput } from '../forms/use-unsaved-input'
import { lostCellsWords } from './lost-cells-words'

interface Props {
  readonly nurse: Nurse
  readonly edge: keyof StaffDates
}

/** Asks first when the date leaves shifts or requests on days when the nurse is not on the staff. */
export function StaffDateField({ nurse, edge }: Props): ReactElement {
  const editor = useEditor()
  const [asked, setAsked] = useState<{ date: IsoDate; lost: string }>()
  useUnsavedInput(asked !== undefined)
  const isFirst = edge === 'joins'
  const label = isFirst ? t`First day of ${{ nurse: nurse.name }}` : t`Last day of ${{ nurse: nurse.name }}`

  function set(date?: IsoDate): void {
    editor.document.edit(msg`the dates of ${{ nurse: nurse.name }}`, (ward) =>
      setStaffDates(ward, nurse.id, { [edge]: date }),
    )
  }

  function onChange(date?: IsoDate): void {
    const lost = lostCellsWords(editor.document.state.ward, nurse, { [edge]: date })
    if (date && lost) setAsked({ date, lost })
    else set(date)
  }

  function check(date?: IsoDate): string | undefined {
    const changed: Nurse = { ...nurse, [edge]: date }
    const { joins, leaves } = changed
    if (!joins || !leaves || joins <= leaves) return undefined
    return isFirst ? t`The first day cannot be after the last.` : t`The last day cannot be before the first.`
  }

  return (
    <>
      <DateField label={label} hideLabel optional value={nurse[edge]} check={check} onChange={onChange} />
      {asked && (
        <ConfirmDialog
          title={`${label}: ${fullDateWords(asked.date)}`}
          confirm={t`Set the date`}
          onConfirm={() => set(asked.date)}
          onClose={() => setAsked(undefined)}
        >
          <p>
            {isFirst
              ? t`${{ lost: asked.lost }} before that day will be taken out. You can undo this.`
              : t`${{ lost: asked.lost }} after that day will be taken out. You can undo this.`}
          </p>
        </ConfirmDialog>
      )}
    </>
  )
}
