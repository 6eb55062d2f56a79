import { msg, t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { assign } from '../../ward/assign'
import { LIMITS } from '../../ward/schema'
import { useDocument, useEditor } from '../editor-context'
import { Dialog } from '../forms/dialog'
import { NumberField } from '../forms/number-field'

export function LimitsDialog({ onClose }: { readonly onClose: () => void }): ReactElement {
  const { document } = useEditor()
  const ward = useDocument((state) => state.ward)
  const field = (label: string, value?: number, group?: string): ReactElement => (
    <NumberField
      key={group}
      label={label}
      value={value}
      whole
      optional
      max={LIMITS.nurses}
      onChange={(mostOnLeave) =>
        document.edit(msg`the limit on leave`, (draft) =>
          assign<{ mostOnLeave?: number }>(draft.groups.find(({ id }) => id === group) ?? draft, { mostOnLeave }),
        )
      }
    />
  )
  return (
    <Dialog title={t`How many may be on leave at once`} onClose={onClose}>
      <p className="soft">{t`The days with more are marked and listed. Empty means no limit. Solve does not go by these limits.`}</p>
      <div className="field-row">
        {field(t`The whole ward`, ward.mostOnLeave)}
        {ward.groups.map(({ id, name, mostOnLeave }) => field(name, mostOnLeave, id))}
      </div>
    </Dialog>
  )
}
