import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import './tables.css'

/** The cross at the end of a row. */
export function DeleteButton({ name, onClick }: { readonly name: string; readonly onClick: () => void }): ReactElement {
  return (
    <button type="button" className="delete-button" aria-label={t`Delete ${name}`} title={t`Delete`} onClick={onClick}>
      ×
    </button>
  )
}
