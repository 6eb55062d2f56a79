import { t } from '@lingui/core/macro'
import { useRef, useState, type ReactElement } from 'react'
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components'
import type { Decisions } from '../../sheets/import/import-plan'
import { useEditor } from '../editor-context'
import { Dialog } from '../forms/dialog'
import { DiscardDialog } from '../forms/discard-dialog'
import { TextButton } from '../forms/text-button'
import { useUnsavedInput } from '../forms/use-unsaved-input'
import { NO_CHOICES } from '../propose/choices'
import { ProposalStep } from '../propose/proposal-step'
import { focusRefusedField, hasRefusedField } from '../shell/refused-field'
import './import.css'
import { Preview } from './preview'
import { useSheetReader } from './use-sheet-reader'

export function ImportDialog({ file }: { readonly file: File }): ReactElement {
  const editor = useEditor()
  const reader = useSheetReader(file)
  const dialog = useRef<HTMLElement>(null)
  const [isProposing, setProposing] = useState(false)
  const [undecided] = useState<Decisions>(() => (editor.screens.state.screen === 'new-ward' ? { use: 'new ward' } : {}))
  const [decisions, setDecisions] = useState(undecided)
  const [choices, setChoices] = useState(NO_CHOICES)
  const [isAsking, setAsking] = useState(false)
  const isChanged = reader?.isAnswered === true || decisions !== undecided || choices !== NO_CHOICES
  const closeOrAsk = (): void =>
    isChanged || hasRefusedField(dialog.current) ? setAsking(true) : editor.preview.close()
  useUnsavedInput(isChanged)
  function turnStep(toProposal: boolean): void {
    // The button that was pressed goes away, and the keys would go with it.
    dialog.current?.focus()
    setProposing(toProposal)
  }
  const source = file.name ? t`“${{ file: file.name }}”` : t`what you pasted`
  if (!reader) {
    const cancel = <TextButton label={t`Cancel`} onClick={() => editor.preview.close()} />
    return (
      <Dialog title={t`Reading ${source}…`} onClose={() => editor.preview.close()} actions={cancel}>
        <p>{t`Nothing changes until you have looked it over.`}</p>
      </Dialog>
    )
  }

  const { reading, wardName, toKeep } = reader.look
  return (
    <ModalOverlay className="backdrop" isOpen onOpenChange={closeOrAsk}>
      <Modal className="dialog import card">
        <AriaDialog ref={dialog}>
          <Heading slot="title">{isProposing ? t`A new ward from ${source}` : t`Preview of ${source}`}</Heading>
          {/* Hidden and not taken away, so that Back finds the sheet as it was left. */}
          <div className="preview" hidden={isProposing}>
            <Preview
              reader={reader}
              fileName={file.name}
              decisions={decisions}
              onDecide={setDecisions}
              onPropose={() => turnStep(true)}
              onCancel={closeOrAsk}
            />
          </div>
          {isProposing && reading && (
            <ProposalStep
              reading={reading}
              likelyName={wardName}
              layout={toKeep}
              choices={choices}
              onChoose={(change) => setChoices((before) => ({ ...before, ...change }))}
              onBack={() => focusRefusedField(dialog.current) || turnStep(false)}
              onDone={() => editor.preview.close()}
            />
          )}
        </AriaDialog>
        {isAsking && (
          <DiscardDialog
            words={t`Your answers and corrections for this sheet have not been saved.`}
            onDiscard={() => editor.preview.close()}
            onClose={() => setAsking(false)}
          />
        )}
      </Modal>
    </ModalOverlay>
  )
}
