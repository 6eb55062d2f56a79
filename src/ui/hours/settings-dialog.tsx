import { msg, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { USUAL_NIGHT_HOURS } from '../../accounts/hours'
import { assign } from '../../ward/assign'
import type { Times } from '../../ward/clock'
import { useDocument, useEditor } from '../editor-context'
import { Dialog } from '../forms/dialog'
import { Select } from '../forms/select'
import { TimeField } from '../forms/time-field'

export function SettingsDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const { document } = useEditor()
  const { hoursDue = 'calendar-days', nightHours = USUAL_NIGHT_HOURS } = useDocument((state) => state.ward)
  const nightField = (label: string, end: keyof Times): ReactElement => (
    <TimeField
      label={label}
      value={nightHours[end]}
      check={(time) =>
        time === nightHours[end === 'start' ? 'end' : 'start']
          ? msg`Night hours cannot begin and end at the same time.`
          : undefined
      }
      onChange={(time) =>
        document.edit(msg`changing the night hours`, (draft) =>
          assign(draft, { nightHours: { ...nightHours, [end]: time } }),
        )
      }
    />
  )
  return (
    <Dialog title={t`How hours are counted`} onClose={onClose}>
      <div className="field-row">
        <Select
          label={t`Hours due go by`}
          options={[
            ['calendar-days', t`Calendar days`],
            ['working-days', t`Working days`],
          ]}
          value={hoursDue}
          onChange={(to) =>
            document.edit(msg`changing how hours are due`, (draft) =>
              assign(draft, { hoursDue: to === 'working-days' ? to : undefined }),
            )
          }
        />
      </div>
      <p className="soft">
        {hoursDue === 'working-days'
          ? t`A fifth of the weekly hours is due for each Monday to Friday that is no public holiday.`
          : t`A seventh of the weekly hours is due for each day.`}
      </p>
      <div className="field-row">
        {nightField(t`Night hours begin`, 'start')}
        {nightField(t`Night hours end`, 'end')}
      </div>
      <p>{t`Both settings also change the past: earlier periods are counted again, and their balances may change. To keep a balance as it is, enter it as an opening balance.`}</p>
    </Dialog>
  )
}
