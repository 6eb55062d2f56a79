import { msg, t } from '@lingui/core/macro'
import { useState, type ReactElement, type SubmitEvent } from 'react'
import { removeNurse } from '../../references/removal'
import { addDays, type IsoDate } from '../../ward/calendar'
import type { Nurse } from '../../ward/schema'
import { setStaffDates } from '../../ward/staff'
import { useDocument, useEditor } from '../editor-context'
import { DateField } from '../forms/date-field'
import { RemovalDialog } from '../forms/removal-dialog'
import { TextButton } from '../forms/text-button'
import { lostCellsWords } from './lost-cells-words'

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
      {isPublished && <p>{t`This nurse’s shifts also go from the published versions.`}</p>}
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
  const lost = lostCellsWords(ward, nurse, { leaves })

  function setDate(event: SubmitEvent): void {
    event.preventDefault()
    editor.document.edit(msg`the dates of ${{ nurse: nurse.name }}`, (draft) =>
      setStaffDates(draft, nurse.id, { leaves }),
    )
    onClose()
  }

  return (
    <div className="instead">
      <p>{t`If this nurse is leaving, give a last day instead. The shifts up to then stay in the rosters.`}</p>
      <form className="field-row" onSubmit={setDate}>
        <DateField
          label={t`Last day`}
          value={leaves}
          check={(date = joins) => (date < joins ? t`The last day cannot be before the first.` : undefined)}
          onChange={setLeaves}
        />
        <TextButton label={t`Keep the nurse, with this last day`} type="submit" />
      </form>
      {lost && <p className="soft">{t`${lost} after that day will be taken out.`}</p>}
    </div>
  )
}
