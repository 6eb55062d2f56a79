import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { Choice } from '../choice'
import { useEditor } from '../editor-context'

/** Between the two views of the Hours tab. */
export function ViewSwitch({ view }: { readonly view: 'hours' | 'leave' }): ReactElement {
  const editor = useEditor()
  return (
    <Choice
      label={t`View`}
      options={[
        ['hours', t`Hours`],
        ['leave', t`Leave`],
      ]}
      value={view}
      onChange={(to) => editor.screens.show(to)}
    />
  )
}
