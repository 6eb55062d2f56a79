import { t } from '@lingui/core/macro'
import { useEffect, useState, type ReactElement } from 'react'
import {
  overwriteDiskVersion,
  readDiskVersion,
  takeDiskVersion,
  type DiskVersion,
} from '../../editor/persistence/disk-conflict'
import { momentText } from '../../messages/message'
import { useDocument, useEditor } from '../editor-context'
import { ChoiceDialog } from './choice-dialog'
import { FileDifferences } from './file-differences'

export function DiskConflictDialog({ onClose }: { readonly onClose: () => void }): ReactElement | null {
  const editor = useEditor()
  const here = useDocument((open) => open.ward)
  const [version, setVersion] = useState<DiskVersion | 'failed'>()
  useEffect(() => void readDiskVersion(editor).then(setVersion, () => setVersion('failed')), [editor])
  if (version === undefined) return null
  if (version === 'failed') {
    return (
      <ChoiceDialog title={t`The file cannot be read`} choices={{}} onClose={onClose}>
        <p>{t`It may have been moved, or its disk may not be connected. Nothing was changed.`}</p>
      </ChoiceDialog>
    )
  }

  const { file, ward, fault } = version
  const inFile = ward && { ...ward, id: here.id }
  const choices = {
    ...(inFile && { [t`Use the file’s version`]: () => takeDiskVersion(editor, version, inFile) }),
    [t`Overwrite the file`]: () => overwriteDiskVersion(editor, version),
  }
  return (
    <ChoiceDialog title={t`“${{ name: file.name }}” was changed from elsewhere`} choices={choices} onClose={onClose}>
      <p>{t`The file is dated ${{ time: momentText(file.lastModified) }}.`}</p>
      {inFile && <FileDifferences inFile={inFile} here={here} />}
      {fault !== undefined ? (
        <p className="fault">{t`It cannot be opened as a ward. ${fault} If you overwrite it, what it holds is lost.`}</p>
      ) : (
        <p className="soft">{t`The version that you do not choose is kept as a snapshot, under Backups.`}</p>
      )}
    </ChoiceDialog>
  )
}
