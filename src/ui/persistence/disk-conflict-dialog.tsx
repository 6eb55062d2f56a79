import { useEffect, useState, type ReactElement } from 'react'
import { useDocument } from '../../editor/document'
import {
  overwriteDiskVersion,
  readDiskVersion,
  takeDiskVersion,
  type DiskVersion,
} from '../../editor/persistence/disk-conflict'
import { momentWords } from '../dates'
import { ChoiceDialog } from './choice-dialog'
import { FileDifferences } from './file-differences'

export function DiskConflictDialog({ onClose }: { readonly onClose: () => void }): ReactElement | null {
  const here = useDocument((open) => open.ward)
  const [version, setVersion] = useState<DiskVersion | 'failed'>()
  useEffect(() => void readDiskVersion().then(setVersion, () => setVersion('failed')), [])
  if (version === undefined) return null
  if (version === 'failed') {
    return (
      <ChoiceDialog title="The file cannot be read" choices={{}} onClose={onClose}>
        <p>It may have been moved, or its disk may not be connected. Nothing was changed.</p>
      </ChoiceDialog>
    )
  }

  const { file, ward } = version
  const inFile = typeof ward === 'string' ? undefined : { ...ward, id: here.id }
  const choices = {
    ...(inFile && { 'Use the file’s version': () => takeDiskVersion(version, inFile) }),
    'Overwrite the file': () => overwriteDiskVersion(version),
  }
  return (
    <ChoiceDialog title={`“${file.name}” was changed from elsewhere`} choices={choices} onClose={onClose}>
      <p>The file is dated {momentWords(file.lastModified)}.</p>
      {inFile && <FileDifferences inFile={inFile} here={here} />}
      {typeof ward === 'string' ? (
        <p className="fault">It cannot be opened as a ward. {ward} If you overwrite it, what it holds is lost.</p>
      ) : (
        <p className="soft">The version that you do not choose is kept as a snapshot, under Backups.</p>
      )}
    </ChoiceDialog>
  )
}
