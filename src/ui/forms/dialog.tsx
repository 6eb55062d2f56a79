import { t } from '@lingui/core/macro'
import { useRef, useState, type ReactElement, type ReactNode } from 'react'
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components'
import { focusRefusedField, hasRefusedField } from '../shell/refused-field'
import { DiscardDialog } from './discard-dialog'
import './forms.css'
import { TextButton } from './text-button'
import { useUnsavedInput } from './use-unsaved-input'

interface Props {
  readonly title: string
  readonly onClose: () => void
  readonly children: ReactNode
  /** The buttons at its foot. Without any it has one, Done. */
  readonly actions?: ReactNode
  readonly wide?: boolean
  readonly role?: 'dialog' | 'alertdialog'
  /** It holds input that closing would throw away, so Escape and a closing page ask first. */
  readonly isChanged?: boolean
  /** Names that input, where the rest of the dialog is saved as it is changed. */
  readonly changedWords?: string
}

/** It is open for as long as it is rendered. */
export function Dialog(props: Props): ReactElement {
  const { title, onClose, children, actions, wide, role, isChanged = false, changedWords } = props
  const dialog = useRef<HTMLElement>(null)
  const [isAsking, setAsking] = useState(false)
  useUnsavedInput(isChanged)

  function closeOrAsk(): void {
    if (isChanged || hasRefusedField(dialog.current)) setAsking(true)
    else onClose()
  }

  return (
    <ModalOverlay className="backdrop" isOpen onOpenChange={closeOrAsk}>
      <Modal className={wide ? 'dialog wide card' : 'dialog card'}>
        <AriaDialog ref={dialog} role={role}>
          <Heading slot="title">{title}</Heading>
          {children}
          <div className="dialog-actions">
            {actions ?? (
              <TextButton
                label={t`Done`}
                look="main"
                onClick={() => focusRefusedField(dialog.current) || closeOrAsk()}
              />
            )}
          </div>
        </AriaDialog>
        {isAsking && (
          <DiscardDialog
            words={isChanged ? changedWords : t`One value was refused, and has not been saved.`}
            onDiscard={onClose}
            onClose={() => setAsking(false)}
          />
        )}
      </Modal>
    </ModalOverlay>
  )
}
