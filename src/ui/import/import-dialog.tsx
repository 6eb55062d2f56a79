import { useRef, useState, type ReactElement } from 'react'
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components'
import { wardNameFrom } from '../../formats/sheets/propose/ward-name'
import { closePreview } from '../../store/preview'
import { Dialog } from '../forms/dialog'
import { ProposalStep } from '../propose/proposal-step'
import './import.css'
import { Preview } from './preview'
import { useLook } from './use-look'

export function ImportDialog({ file }: { readonly file: File }): ReactElement {
  const looking = useLook(file)
  const [isProposing, setProposing] = useState(false)
  const dialog = useRef<HTMLElement>(null)
  function turnStep(toProposal: boolean): void {
    // The button that she pressed goes away, and the keys would go with it.
    dialog.current?.focus()
    setProposing(toProposal)
  }
  const source = file.name ? `“${file.name}”` : 'what you pasted'
  if (!looking) {
    const cancel = (
      <button type="button" className="button" onClick={closePreview}>
        Cancel
      </button>
    )
    return (
      <Dialog title={`Reading ${source}…`} onClose={closePreview} actions={cancel}>
        <p>Nothing changes until you have looked it over.</p>
      </Dialog>
    )
  }

  const { reading, titles, toKeep } = looking.look
  return (
    <ModalOverlay className="backdrop" isOpen onOpenChange={closePreview}>
      <Modal className="dialog import card">
        <AriaDialog ref={dialog}>
          <Heading slot="title">{isProposing ? `A new ward from ${source}` : `Preview of ${source}`}</Heading>
          {/* Hidden and not taken away, so that her answers are there when she comes back. */}
          <div className="preview" hidden={isProposing}>
            <Preview looking={looking} fileName={file.name} onPropose={() => turnStep(true)} />
          </div>
          {isProposing && reading && (
            <ProposalStep
              reading={reading}
              likelyName={wardNameFrom(file.name.replace(/\.\w{1,5}$/, ''), titles)}
              layout={toKeep}
              onBack={() => turnStep(false)}
              onDone={closePreview}
            />
          )}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  )
}
