import { t } from '@lingui/core/macro'
import { useState, type MouseEvent, type ReactElement } from 'react'
import { openPeriod } from '../../editor/periods'
import { isSamePeriod, type Cut } from '../../ward/periods'
import { partsOfPeriod } from '../../ward/planned-periods'
import { useDocument, useEditor } from '../editor-context'
import { Dialog } from '../forms/dialog'
import { TextButton } from '../forms/text-button'
import { PeriodFields, cutFault } from './period-fields'
import { focusRefusedField } from './refused-field'

export function PeriodDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const editor = useEditor()
  const ward = useDocument((state) => state.ward)
  const { period, monthly } = ward
  const [cut, setCut] = useState<Cut>({ period, monthly })
  const isAcrossPlanned =
    !cutFault(cut) &&
    partsOfPeriod(ward, cut.period).some(({ planned }) => planned && !isSamePeriod(planned, cut.period))

  function goAhead({ currentTarget }: MouseEvent): void {
    if (focusRefusedField(currentTarget.closest('[role="dialog"]')) || cutFault(cut)) return
    openPeriod(editor, cut)
    onClose()
  }

  const actions = (
    <>
      <TextButton label={t`Cancel`} onClick={onClose} />
      <TextButton label={t`Show this period`} look="main" onClick={goAhead} />
    </>
  )
  return (
    <Dialog
      title={t`Choose a period`}
      onClose={onClose}
      actions={actions}
      isChanged={cut.period.start !== period.start || cut.period.end !== period.end}
    >
      <PeriodFields value={cut} onChange={setCut} />
      <p className="soft">
        {t`Every shift stays on its date. The arrows then step by periods like this one.`}{' '}
        {isAcrossPlanned && t`Days that you have already planned count once, in the period in which you planned them.`}
      </p>
    </Dialog>
  )
}
