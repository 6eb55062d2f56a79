import { useState, type ReactElement, type SubmitEvent } from 'react'
import { removeNurse } from '../../references/removal'
import { addDays, type IsoDate } from '../../ward/calendar'
import type { Nurse } from '../../ward/schema'
import { setStaffDates } from '../../ward/staff'
import { useDocument, useEditor } from '../editor-context'
import { DateField } from '../forms/date-field'
import { RemovalDialog } from '../forms/removal-dialog'
import { strandedWords } from './stranded-words'

interface Props {
  readonly nurse: Nurse
  readonly onClose: () => void
}

export function DeleteNurseDialog({ nurse, onClose }: Props): ReactElement {
  const cells = useDocument(({ ward }) => ward.cells[nurse.id])
  const isPublished = useDocument(({ ward }) => ward.published?.some(({ rows }) => rows[nurse.id]?.some(Boolean)))
  const hasHistory = Object.values(cells ?? {}).some(({ code }) => code)
  return (
    <RemovalDialog name={nurse.name} remove={(ward) => removeNurse(ward, nurse.id)} onClose={onClose}>
      {isPublished && <p>Her shifts also go from the published versions.</p>}
      {hasHistory && <LeavingInstead nurse={nurse} onClose={onClose} />}
    </RemovalDialog>
  )
}

function LeavingInstead({ nurse, onClose }: Props): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const { joins = '' } = nurse
  const eve = addDays(ward.period.start, -1)
  const [leaves, setLeaves] = useState<IsoDate | undefined>(nurse.leaves ?? (eve < joins ? joins : eve))
  const lost = strandedWords(ward, nurse, { leaves })

  function setDate(event: SubmitEvent): void {
    event.preventDefault()
    editor.document.edit(`the dates of ${nurse.name}`, (draft) => setStaffDates(draft, nurse.id, { leaves }))
    onClose()
  }

  return (
    <div className="instead">
      <p>If she is leaving, give her a last day instead. Her shifts up to then stay in the rosters.</p>
      <form className="field-row" onSubmit={setDate}>
        <DateField
          label="Last day"
          value={leaves}
          check={(date = joins) => (date < joins ? 'Her last day cannot be before her first.' : undefined)}
          onChange={setLeaves}
        />
        <button type="submit" className="button">
          Keep her, with this last day
        </button>
      </form>
      {lost && <p className="soft">Her {lost} after that day will be taken out.</p>}
    </div>
  )
}
