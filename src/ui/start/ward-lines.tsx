import { useState, type ReactElement } from 'react'
import { copyWard, deleteWard, eraseWard, renameWard, restoreWard } from '../../editor/persistence/ward-list'
import { openStoredWard } from '../../editor/wards'
import type { StoredWard } from '../../storage/summaries'
import { useEditor } from '../editor-context'
import { ConfirmDialog } from '../forms/confirm-dialog'
import { storedWords } from '../persistence/stored-words'
import { RenameDialog } from './rename-dialog'

export function KeptWard({ ward }: { readonly ward: StoredWard }): ReactElement {
  const editor = useEditor()
  const [asking, setAsking] = useState<'name' | 'delete'>()
  const name = ward.name || 'Ward'
  const close = (): void => setAsking(undefined)
  return (
    <li>
      <button
        type="button"
        className="ward-line"
        aria-label={`Open ${name}`}
        onClick={() => void openStoredWard(editor, ward)}
      >
        <strong>{name}</strong>
        <span className="soft">{storedWords(ward)}</span>
      </button>
      <Action words="Copy" name={name} onClick={() => void copyWard(editor, ward)} />
      <Action words="Rename" name={name} onClick={() => setAsking('name')} />
      <Action words="Delete" name={name} onClick={() => setAsking('delete')} />
      {asking === 'name' && (
        <RenameDialog name={name} onRename={(to) => void renameWard(editor, ward, to)} onClose={close} />
      )}
      {asking === 'delete' && (
        <ConfirmDialog
          title={`Delete “${name}”?`}
          confirm="Delete"
          danger
          onConfirm={() => void deleteWard(editor, ward)}
          onClose={close}
        >
          <p>Its nurses, its rules and all its rosters go with it. You can bring it back from this list.</p>
        </ConfirmDialog>
      )}
    </li>
  )
}

export function DeletedWard({ ward }: { readonly ward: StoredWard }): ReactElement {
  const editor = useEditor()
  const [isAsking, setAsking] = useState(false)
  const name = ward.name || 'Ward'
  return (
    <li>
      <p className="ward-line soft">
        <s>{name}</s> <span>Deleted</span>
      </p>
      <Action words="Bring back" name={name} onClick={() => void restoreWard(editor, ward)} />
      <Action words="Erase" name={name} onClick={() => setAsking(true)} />
      {isAsking && (
        <ConfirmDialog
          title={`Erase “${name}” for good?`}
          confirm="Erase"
          danger
          onConfirm={() => void eraseWard(editor, ward)}
          onClose={() => setAsking(false)}
        >
          <p>It is removed from this browser, and cannot be brought back.</p>
        </ConfirmDialog>
      )}
    </li>
  )
}

interface ActionProps {
  readonly words: string
  readonly name: string
  readonly onClick: () => void
}

function Action({ words, name, onClick }: ActionProps): ReactElement {
  return (
    <button type="button" className="button quiet" aria-label={`${words} ${name}`} onClick={onClick}>
      {words}
    </button>
  )
}
