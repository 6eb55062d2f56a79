import { t } from '@lingui/core/macro'
import type { ReactElement, ReactNode } from 'react'
import { Dialog } from '../forms/dialog'
import { TextButton } from '../forms/text-button'

interface Props {
  readonly title: string
  /** By the words on their buttons. Each closes the dialog. */
  readonly choices: Readonly<Record<string, () => Promise<void>>>
  readonly onClose: () => void
  readonly children: ReactNode
}

/** A question to which no answer is the usual one. */
export function ChoiceDialog({ title, choices, onClose, children }: Props): ReactElement {
  const actions = [[t`Cancel`, undefined] as const, ...Object.entries(choices)].map(([words, choose]) => (
    <TextButton
      key={words}
      label={words}
      onClick={() => {
        onClose()
        void choose?.()
      }}
    />
  ))
  return (
    <Dialog title={title} onClose={onClose} actions={actions}>
      {children}
    </Dialog>
  )
}
