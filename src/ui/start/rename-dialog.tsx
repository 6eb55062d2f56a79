import { t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { Input, Label, TextField } from 'react-aria-components'
import { LIMITS } from '../../ward/schema'
import { ConfirmDialog } from '../forms/confirm-dialog'

interface Props {
  readonly name: string
  readonly onRename: (name: string) => void
  readonly onClose: () => void
}

export function RenameDialog({ name, onRename, onClose }: Props): ReactElement {
  const [typed, setTyped] = useState(name)
  const isBlank = typed.trim() === ''
  const rename = (): void => onRename(typed.trim())
  return (
    <ConfirmDialog
      title={t`Rename the ward`}
      confirm={t`Rename`}
      disabled={isBlank}
      isChanged={!isBlank && typed !== name}
      onConfirm={rename}
      onClose={onClose}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault()
          if (isBlank) return
          rename()
          onClose()
        }}
      >
        <TextField className="field whole-line" value={typed} onChange={setTyped}>
          <Label>{t`Name`}</Label>
          <Input ref={takeKeyboard} maxLength={LIMITS.text} />
        </TextField>
      </form>
      {isBlank && <p className="fault">{t`A ward needs a name.`}</p>}
    </ConfirmDialog>
  )
}

function takeKeyboard(input: HTMLInputElement | null): void {
  input?.focus()
  input?.select()
}
