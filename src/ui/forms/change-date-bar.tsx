import { t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { changeDate } from '../../editor/change-date'
import { longDatesText } from '../../messages/message'
import { say } from '../../messages/translator'
import type { IsoDate } from '../../ward/calendar'
import { useDocument, useEditor } from '../editor-context'
import './change-date-bar.css'
import { ConfirmDialog } from './confirm-dialog'
import { DateField } from './date-field'
import { TextButton } from './text-button'
import { useChangeDate } from './use-change-date'

/** For the top of a screen whose edits apply from a date. A ward with no past has only a link to choose one. */
export function ChangeDateBar(): ReactElement {
  const store = useEditor().extension(changeDate)
  const { hasPast, from, shown } = useChangeDate()
  const start = useDocument(({ ward }) => ward.period.start)
  const isMonthly = useDocument(({ ward }) => ward.monthly)
  const hasLater = useDocument(({ ward }) => ward.plannedPeriods?.some((period) => period.start > ward.period.end))
  const [isChoosing, setChoosing] = useState(false)
  const dialog = isChoosing && (
    <DateDialog first={shown} onChoose={(day) => store.choose(day)} onClose={() => setChoosing(false)} />
  )
  if (!hasPast && from === undefined) {
    return (
      <div className={hasLater ? 'change-date' : 'change-date unused'}>
        {hasLater && (
          <p>{t`Changes hold for all dates, later planned periods too, up to any change that has its own date.`}</p>
        )}
        <TextButton label={t`Change from a date…`} look="quiet" onClick={() => setChoosing(true)} />
        {dialog}
      </div>
    )
  }
  const date = say(longDatesText({ start: shown, end: shown }))

  function words(): string {
    if (from === undefined) return t`Changes correct the past. Earlier rosters are counted again with them.`
    if (from === start && isMonthly) return t`Changes apply from ${date}. Earlier months stay as they were.`
    return t`Changes apply from ${date}. Earlier days stay as they were.`
  }

  return (
    <div className={from === start ? 'change-date' : 'change-date unusual'}>
      <p aria-live="polite">{words()}</p>
      <TextButton label={t`Choose another date`} look="quiet" onClick={() => setChoosing(true)} />
      <TextButton
        label={!hasPast ? t`Apply to all days` : from === start ? t`Correct the past` : t`Apply from this period`}
        look="quiet"
        onClick={() => store.choose(from === start || !hasPast ? undefined : start)}
      />
      {dialog}
    </div>
  )
}

interface DialogProps {
  readonly first: IsoDate
  readonly onChoose: (date: IsoDate) => void
  readonly onClose: () => void
}

function DateDialog({ first, onChoose, onClose }: DialogProps): ReactElement {
  const [date, setDate] = useState(first)
  return (
    <ConfirmDialog
      title={t`Apply changes from another date`}
      confirm={t`Use this date`}
      onConfirm={() => onChoose(date)}
      onClose={onClose}
    >
      <div className="field-row">
        <DateField label={t`Changes apply from`} value={date} onChange={(typed = first) => setDate(typed)} />
      </div>
      <p className="soft">{t`The screen then shows what holds on that day. The date lasts until you open another period.`}</p>
    </ConfirmDialog>
  )
}
