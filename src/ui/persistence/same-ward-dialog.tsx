import type { ReactElement } from 'react'
import { keepBothWards, replaceWithFile, type FileMatch } from '../../editor/persistence/file-match'
import { momentWords } from '../dates'
import { useEditor } from '../editor-context'
import { ChoiceDialog } from './choice-dialog'
import { FileDifferences } from './file-differences'

interface Props {
  readonly match: FileMatch
  readonly onClose: () => void
}

export function SameWardDialog({ match, onClose }: Props): ReactElement {
  const editor = useEditor()
  const { file, inFile, inStore, stored } = match
  const choices = { Replace: () => replaceWithFile(editor, match), 'Keep both': () => keepBothWards(editor, match) }
  return (
    <ChoiceDialog title={`You already have “${inStore.name || 'Ward'}”`} choices={choices} onClose={onClose}>
      <p>
        “{file.name}”, dated {momentWords(file.lastModified)}, seems to be another version of it.{' '}
        {stored.savedAt > 0 && `The one in this browser was last changed on ${momentWords(stored.savedAt)}.`}
      </p>
      <FileDifferences inFile={inFile} here={inStore} />
      <p className="soft">
        Replace puts the file’s version in its place, and can be undone. Keep both opens the file as a separate ward.
      </p>
    </ChoiceDialog>
  )
}
