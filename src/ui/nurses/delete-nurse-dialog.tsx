import { msg, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { removeNurse } from '../../references/removal'
import { addDays, type IsoDate } from '../../ward/calendar'
import type { Nurse } from '../../ward/schema'
import { setStaffDates } from '../../ward/staff'
import { useDocument, useEditor } from '../editor-context'
import { EndInstead } from '../forms/end-instead'
import { RemovalDialog } from '../forms/removal-dialog'
import { useChangeDate } from '../forms/use-change-date'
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
  const { shown } = useChangeDate()

  function end(leaves: IsoDate): void {
    editor.document.edit(msg`the dates of ${{ nurse: nurse.name }}`, (draft) =>
      setStaffDates(draft, nurse.id, { leaves }),
    )
    onClose()
  }

  return (
    <EndInstead
      about={t`If this nurse is leaving, give a last day instead. The shifts up to then stay in the rosters.`}
      confirm={t`Keep the nurse, with this last day`}
      offered={nurse.leaves ?? addDays(shown, -1)}
      first={nurse.joins}
      lossAfter={(leaves) => lostCellsWords(ward, nurse, { leaves })}
      onEnd={end}
    />
  )
}
