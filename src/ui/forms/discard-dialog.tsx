import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { Button, Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components'
import './forms.css'
import { TextButton } from './text-button'

interface Props {
  readonly onDiscard: () => void
  /** Called after `onDiscard` too. */
  readonly onClose: () => void
  readonly words?: string
}

/** Asks before input is thrown away. Enter and Escape both keep it. */
export function DiscardDialog({ onDiscard, onClose, words }: Props): ReactElement {
  function discard(): void {
    onDiscard()
    onClose()
  }
  return (
    <ModalOverlay className="backdrop" isOpen onOpenChange={onClose}>
      <Modal className="dialog card">
        <Dialog role="alertdialog">
          <Heading slot="title">{t`Discard what you entered?`}</Heading>
          <p>{words ?? t`It has not been saved.`}</p>
          <div className="dialog-actions">
            <TextButton label={t`Discard`} onClick={discard} />
            <Button className="button main" autoFocus onPress={onClose}>{t`Keep editing`}</Button>
          </div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  )
}
