import { useEffect, useState, type ReactElement } from 'react'
import { COMMANDS } from '../../store/commands'
import {
  allowDiskFile,
  canKeepDiskFile,
  chooseDiskFile,
  stopDiskFile,
  useDiskFile,
} from '../../store/keeping/disk-file'
import { useDocument } from '../../store/document'
import { useFileReminder } from '../../store/keeping/file-reminder'
import { useTools } from '../../store/tools'
import { CommandButton } from '../command-button'
import { momentWords } from '../dates'
import { Dialog } from '../forms/dialog'
import { diskFaultWords } from './fault-words'
import { SnapshotList } from './snapshot-list'

const close = (): void => useTools.setState({ backupsOpen: false })

export function BackupsDialog(): ReactElement {
  const key = useDocument((open) => open.key)
  return (
    <Dialog title="Backups" onClose={close} wide>
      <div className="backups">
        <FileSection />
        {key !== null && <SnapshotList wardKey={key} onDone={close} />}
      </div>
    </Dialog>
  )
}

function FileSection(): ReactElement {
  const { name, fault } = useDiskFile()
  const isFollowing = useDocument((open) => open.isFollowing)
  const [isPersistent, setPersistent] = useState(false)
  useEffect(() => {
    if ('storage' in navigator) navigator.storage.persisted().then(setPersistent, () => undefined)
  }, [])
  return (
    <section>
      <h3>In a file</h3>
      <p className="soft">
        {isPersistent
          ? 'This browser keeps your wards and their snapshots until someone clears its data.'
          : 'This browser may remove your wards and their snapshots when its data is cleared or the disk runs full.'}{' '}
        A ward file outlasts that, and opens in any browser.
      </p>
      <p className={fault && 'fault'}>
        <FileWords />
      </p>
      <div className="field-row">
        {fault === 'not allowed' && (
          <button type="button" className="button" onClick={() => void allowDiskFile()}>
            Allow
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
  const { name, fault, isBehind } = useDiskFile()
  const { filedAt, behindSince } = useFileReminder()
  if (name !== undefined && fault) return diskFaultWords(name, fault)
  if (name !== undefined) return isBehind ? `“${name}” is being brought up to date.` : `“${name}” is up to date.`
  if (filedAt === undefined) return 'This ward has not been saved as a file from this browser.'
  return behindSince === undefined
    ? `You saved a file on ${momentWords(filedAt)}, and have changed nothing since.`
    : `You saved a file on ${momentWords(filedAt)}, and have made changes since.`
}
