import { t } from '@lingui/core/macro'
import { useLayoutEffect, type ReactElement } from 'react'
import { useStore } from 'zustand'
import { COMMANDS } from '../../editor/commands'
import { canKeepDiskFile } from '../../editor/persistence/disk-file'
import { momentText } from '../../messages/message'
import { CommandButton } from '../command-button'
import { useDocument, useEditor } from '../editor-context'
import { Dialog } from '../forms/dialog'
import { TextButton } from '../forms/text-button'
import { BrowserSection } from './browser-section'
import { diskFaultWords } from './fault-words'
import { SnapshotList } from './snapshot-list'

interface Props {
  /** Asks which version to keep, of a file that was changed from elsewhere. */
  readonly onCompare: () => void
}

export function BackupsDialog({ onCompare }: Props): ReactElement {
  const { tools } = useEditor()
  const close = (): void => tools.setState({ backupsOpen: false })
  const key = useDocument((open) => open.key)
  return (
    <Dialog title={t`Backups`} onClose={close} wide>
      <div className="backups">
        <BrowserSection />
        <FileSection onCompare={onCompare} />
        {key !== null && <SnapshotList wardKey={key} onDone={close} />}
      </div>
    </Dialog>
  )
}

function FileSection({ onCompare }: Props): ReactElement {
  const editor = useEditor()
  const { name, fault } = useStore(editor.diskFile)
  const isFollowing = useDocument((open) => open.isFollowing)
  useLayoutEffect(() => editor.diskFile.sync(), [editor])
  return (
    <section>
      <h3>{t`In a file`}</h3>
      <p className="soft">{t`A ward file outlasts the browser’s data, and opens in any browser.`}</p>
      <p className={fault && 'fault'}>
        <FileWords />
      </p>
      <div className="field-row">
        {fault === 'not allowed' && <TextButton label={t`Allow`} onClick={() => void editor.diskFile.allow()} />}
        {fault === 'changed' && <TextButton label={t`Compare…`} onClick={onCompare} />}
        {canKeepDiskFile() && !isFollowing && (
          <TextButton
            label={name === undefined ? t`Keep a file up to date…` : t`Choose another file…`}
            onClick={() => void editor.diskFile.choose()}
          />
        )}
        {name !== undefined && <TextButton label={t`Stop writing to it`} onClick={() => editor.diskFile.stop()} />}
        <CommandButton command={COMMANDS.save} />
      </div>
    </section>
  )
}

function FileWords(): string {
  const editor = useEditor()
  const { name, fault, isBehind, isChecking } = useStore(editor.diskFile)
  const { filedAt, behindSince } = useStore(editor.fileReminder)
  if (name !== undefined && fault) return diskFaultWords(name, fault)
  if (name !== undefined && isChecking && !isBehind) return t`“${name}” is being checked.`
  if (name !== undefined) return isBehind ? t`“${name}” is being brought up to date.` : t`“${name}” is up to date.`
  if (filedAt === undefined) return t`This ward has not been saved as a file from this browser.`
  return behindSince === undefined
    ? t`A file was last made on ${{ time: momentText(filedAt) }}, and you have changed nothing since.`
    : t`A file was last made on ${{ time: momentText(filedAt) }}, and you have made changes since.`
}
