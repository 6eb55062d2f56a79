import { t } from '@lingui/core/macro'
import { useRef, useState, type ReactElement } from 'react'
import { usualSeparator } from '../../formats/exports/separators'
import { useEditor, useSolve } from '../editor-context'
import { downloadPayroll } from '../export/downloads'
import { SeparatorSelect } from '../export/separator-select'
import { Dialog } from '../forms/dialog'
import { Select } from '../forms/select'
import { TextButton } from '../forms/text-button'
import { focusRefusedField } from '../shell/refused-field'
import { useChosenDates } from './chosen-dates'
import { DatesFields } from './dates-fields'

export function PayrollDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const editor = useEditor()
  const isSolving = useSolve(({ running }) => running)
  const [period, setPeriod] = useState(useChosenDates().period)
  const [format, setFormat] = useState<'workbook' | 'csv'>('workbook')
  const [separator, setSeparator] = useState(() => usualSeparator())
  const dates = useRef<HTMLDivElement>(null)

  function download(): void {
    if (focusRefusedField(dates.current)) return
    downloadPayroll(editor, period, format === 'csv' ? separator : undefined)
    onClose()
  }

  const actions = (
    <>
      <TextButton label={t`Cancel`} onClick={onClose} />
      <TextButton label={t`Download`} look="main" onClick={download} />
    </>
  )
  return (
    <Dialog title={t`Hours for payroll`} actions={actions} onClose={onClose}>
      <p>{t`One line for each nurse, with the hours as decimals. It shows who was sick, so send it only to payroll.`}</p>
      <div ref={dates} className="field-row">
        <DatesFields period={period} onChange={setPeriod} />
      </div>
      <div className="field-row">
        <Select
          label={t`As`}
          options={[
            ['workbook', t`Excel workbook`],
            ['csv', t`CSV file`],
          ]}
          value={format}
          onChange={setFormat}
        />
        {format === 'csv' && <SeparatorSelect value={separator} onChange={setSeparator} />}
      </div>
      {isSolving && <p className="fault">{t`The solver is still running, so this roster may yet change.`}</p>}
    </Dialog>
  )
}
