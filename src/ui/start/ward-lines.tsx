import { t } from '@lingui/core/macro'
import { useState, type ReactElement } from 'react'
import { copyWard, deleteWard, eraseWard, renameWard, restoreWard } from '../../editor/persistence/ward-list'
import { openStoredWard } from '../../editor/wards'
import type { StoredWard } from '../../storage/summaries'
import { useEditor } from '../editor-context'
import { ConfirmDialog } from '../forms/confirm-dialog'
import { TextButton } from '../forms/text-button'
import { storedWords } from '../persistence/stored-words'
import { RenameDialog } from './rename-dialog'

export function KeptWard({ ward }: { readonly ward: StoredWard }): ReactElement {
  const editor = useEditor()
  const [asking, setAsking] = useState<'name' | 'delete'>()
  const name = ward.name || t`Ward`
  const close = (): void => setAsking(undefined)
  return (
    <li>
      <button
        type="button"
        className="ward-line"
        aria-label={t`Open ${name}`}
        onClick={() => void openStoredWard(editor, ward)}
      >
        <strong>{name}</strong>
        <span className="soft">{storedWords(ward)}</span>
      </button>
      <Action words={t`Copy`} label={t`Copy ${name}`} onClick={() => void copyWard(editor, ward)} />
      <Action words={t`Rename`} label={t`Rename ${name}`} onClick={() => setAsking('name')} />
      <Action words={t`Delete`} label={t`Delete ${name}`} onClick={() => setAsking('delete')} />
      {asking === 'name' && (
        <RenameDialog name={name} onRename={(to) => void renameWard(editor, ward, to)} onClose={close} />
      )}
      {asking === 'delete' && (
        <ConfirmDialog
          title={t`Delete “${name}”?`}
          confirm={t`Delete`}
          danger
          onConfirm={() => void deleteWard(editor, ward)}
          onClose={close}
        >
          <p>{t`Its nurses, its rules and all its rosters go with it. You can bring it back from this list.`}</p>
        </ConfirmDialog>
      )}
    </li>
  )
}

export function DeletedWard({ ward }: { readonly ward: StoredWard }): ReactElement {
  const editor = useEditor()
  const [isAsking, setAsking] = useState(false)
  const name = ward.name || t`Ward`
  return (
    <li>
      <p className="ward-line soft">
        <s>{name}</s> <span>{t`Deleted`}</span>
      </p>
      <Action words={t`Bring back`} label={t`Bring back ${name}`} onClick={() => void restoreWard(editor, ward)} />
      <Action words={t`Erase`} label={t`Erase ${name}`} onClick={() => setAsking(true)} />
      {isAsking && (
        <ConfirmDialog
          title={t`Erase “${name}” for good?`}
          confirm={t`Erase`}
          danger
          onConfirm={() => void eraseWard(editor, ward)}
          onClose={() => setAsking(false)}
        >
          <p>{t`It is removed from this browser, and cannot be brought back.`}</p>
        </ConfirmDialog>
      )}
    </li>
  )
}

interface ActionProps {
  readonly words: string
  /** With the ward's name. */
  readonly label: string
  readonly onClick: () => void
}

function Action({ words, label, onClick }: ActionProps): ReactElement {
  return <TextButton label={words} look="quiet" aria-label={label} onClick={onClick} />
}
