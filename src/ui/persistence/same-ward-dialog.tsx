import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { keepBothWards, replaceWithFile, type FileMatch } from '../../editor/persistence/file-match'
import { momentText } from '../../messages/message'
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
  const choices = {
    [t`Replace`]: () => replaceWithFile(editor, match),
    [t`Keep both`]: () => keepBothWards(editor, match),
  }
  return (
    <ChoiceDialog
      title={t`You already have “${{ name: inStore.name || t`Ward` }}”`}
      choices={choices}
      onClose={onClose}
    >
      <p>
        {t`“${{ name: file.name }}”, dated ${{ time: momentText(file.lastModified) }}, seems to be another version of it.`}{' '}
        {stored.savedAt > 0 && t`The one in this browser was last changed on ${{ time: momentText(stored.savedAt) }}.`}
      </p>
      <FileDifferences inFile={inFile} here={inStore} />
      <p className="soft">{t`Replace puts the file’s version in its place, and can be undone. Keep both opens the file as a separate ward.`}</p>
    </ChoiceDialog>
  )
}
