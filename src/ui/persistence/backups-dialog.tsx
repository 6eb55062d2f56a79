import { useLayoutEffect, type ReactElement } from 'react'
import { COMMANDS } from '../../editor/commands'
import { useDocument } from '../../editor/document'
import {
  allowDiskFile,
  canKeepDiskFile,
  chooseDiskFile,
  stopDiskFile,
  syncDiskFile,
  useDiskFile,
} from '../../editor/persistence/disk-file'
import { useFileReminder } from '../../editor/persistence/file-reminder'
import { useTools } from '../../editor/tools'
import { CommandButton } from '../command-button'
import { momentWords } from '../dates'
import { Dialog } from '../forms/dialog'
import { BrowserSection } from './browser-section'
import { diskFaultWords } from './fault-words'
import { SnapshotList } from './snapshot-list'

const close = (): void => useTools.setState({ backupsOpen: false })

interface Props {
  /** Asks which version to keep, of a file that was changed from elsewhere. */
  readonly onCompare: () => void
}

export function BackupsDialog({ onCompare }: Props): ReactElement {
  const key = useDocument((open) => open.key)
  return (
    <Dialog title="Backups" onClose={close} wide>
      <div className="backups">
        <BrowserSection />
        <FileSection onCompare={onCompare} />
        {key !== null && <SnapshotList wardKey={key} onDone={close} />}
      </div>
    </Dialog>
  )
}

function FileSection({ onCompare }: Props): ReactElement {
  const { name, fault } = useDiskFile()
  const isFollowing = useDocument((open) => open.isFollowing)
  useLayoutEffect(syncDiskFile, [])
  return (
    <section>
      <h3>In a file</h3>
      <p className="soft">A ward file outlasts the browser’s data, and opens in any browser.</p>
      <p className={fault && 'fault'}>
        <FileWords />
      </p>
      <div className="field-row">
        {fault === 'not allowed' && (
          <button type="button" className="button" onClick={() => void allowDiskFile()}>
            Allow
          </button>
        )}
        {fault === 'changed' && (
          <button type="button" className="button" onClick={onCompare}>
            Compare…
          </button>
        )}
        {canKeepDiskFile() && !isFollowing && (
          <button type="button" className="button" onClick={() => void chooseDiskFile()}>
            {name === undefined ? 'Keep a file up to date…' : 'Choose another file…'}
          </button>
        )}
        {name !== undefined && (
          <button type="button" className="button" onClick={stopDiskFile}>
            Stop writing to it
          </button>
        )}
        <CommandButton command={COMMANDS.save} />
      </div>
    </section>
  )
}

function FileWords(): string {
  const { name, fault, isBehind, isChecking } = useDiskFile()
  const { filedAt, behindSince } = useFileReminder()
  if (name !== undefined && fault) return diskFaultWords(name, fault)
  if (name !== undefined && isChecking && !isBehind) return `“${name}” is being checked.`
  if (name !== undefined) return isBehind ? `“${name}” is being brought up to date.` : `“${name}” is up to date.`
  if (filedAt === undefined) return 'This ward has not been saved as a file from this browser.'
  return behindSince === undefined
    ? `A file was last made on ${momentWords(filedAt)}, and you have changed nothing since.`
    : `A file was last made on ${momentWords(filedAt)}, and you have made changes since.`
}
