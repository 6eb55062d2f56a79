import { useState, type ReactElement } from 'react'
import type { IsoDate } from '../../ward/calendar'
import type { Nurse } from '../../ward/schema'
import { setStaffDates, type StaffDates } from '../../ward/staff'
import { fullDateWords } from '../dates'
import { useEditor } from '../editor-context'
import { ConfirmDialog } from '../forms/confirm-dialog'
import { DateField } from '../forms/date-field'
import { useUnsavedInput } from '../forms/use-unsaved-input'
import { strandedWords } from './stranded-words'

interface Props {
  readonly nurse: Nurse
  readonly edge: keyof StaffDates
}

const WORDS = {
  joins: { day: 'First day', side: 'before', fault: 'Her first day cannot be after her last.' },
  leaves: { day: 'Last day', side: 'after', fault: 'Her last day cannot be before her first.' },
} as const

/** Asks first when the date leaves shifts or requests on days when she is not on the staff. */
export function StaffDateField({ nurse, edge }: Props): ReactElement {
  const editor = useEditor()
  const [asked, setAsked] = useState<{ date: IsoDate; lost: string }>()
  useUnsavedInput(asked !== undefined)
  const { day, side, fault } = WORDS[edge]

  function set(date?: IsoDate): void {
    editor.document.edit(`the dates of ${nurse.name}`, (ward) => setStaffDates(ward, nurse.id, { [edge]: date }))
  }

  function onChange(date?: IsoDate): void {
    const lost = strandedWords(editor.document.state.ward, nurse, { [edge]: date })
    if (date && lost) setAsked({ date, lost })
    else set(date)
  }

  function check(date?: IsoDate): string | undefined {
    const changed: Nurse = { ...nurse, [edge]: date }
    const { joins, leaves } = changed
    return joins && leaves && leaves < joins ? fault : undefined
  }

  return (
    <>
      <DateField
        label={`${day} of ${nurse.name}`}
        hideLabel
        optional
        value={nurse[edge]}
        check={check}
        onChange={onChange}
      />
      {asked && (
        <ConfirmDialog
          title={`${day} of ${nurse.name}: ${fullDateWords(asked.date)}`}
          confirm="Set the date"
          onConfirm={() => set(asked.date)}
          onClose={() => setAsked(undefined)}
        >
          <p>
            Her {asked.lost} {side} that day will be taken out. You can undo this.
          </p>
        </ConfirmDialog>
      )}
    </>
  )
}
