import type { ReactElement, ReactNode } from 'react'
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components'
import './forms.css'

interface Props {
  readonly title: string
  readonly onClose: () => void
  readonly children: ReactNode
  /** The buttons at its foot. Without any it has one, Done. */
  readonly actions?: ReactNode
  readonly wide?: boolean
  readonly role?: 'dialog' | 'alertdialog'
}

/** It is open for as long as it is rendered. */
export function Dialog({ title, onClose, children, actions, wide, role }: Props): ReactElement {
  return (
    <ModalOverlay className="backdrop" isOpen onOpenChange={onClose}>
      <Modal className={wide ? 'dialog wide card' : 'dialog card'}>
        <AriaDialog role={role}>
          <Heading slot="title">{title}</Heading>
          {children}
          <div className="dialog-actions">
            {actions ?? (
              <button type="button" className="button main" onClick={onClose}>
                Done
              </button>
            )}
          </div>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  )
}
