import { t } from '@lingui/core/macro'
import type { ReactElement, ReactNode } from 'react'
import { Dialog } from './dialog'
import { TextButton } from './text-button'

interface Props {
  readonly title: string
  /** The words on the button that goes ahead: "Delete". */
  readonly confirm: string
  readonly onConfirm: () => void
  /** Called after `onConfirm` too. */
  readonly onClose: () => void
  readonly children: ReactNode
  readonly danger?: boolean
  readonly disabled?: boolean
  readonly isChanged?: boolean
}

export function ConfirmDialog(props: Props): ReactElement {
  const { title, confirm, onConfirm, onClose, children, danger, disabled, isChanged } = props
  function goAhead(): void {
    onConfirm()
    onClose()
  }
  const actions = (
    <>
      <TextButton label={t`Cancel`} onClick={onClose} />
      <TextButton label={confirm} look={danger ? 'danger' : 'main'} disabled={disabled} onClick={goAhead} />
    </>
  )
  return (
    <Dialog title={title} onClose={onClose} actions={actions} isChanged={isChanged}>
      {children}
    </Dialog>
  )
}
