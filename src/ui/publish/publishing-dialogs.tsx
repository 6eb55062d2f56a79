import { useState, type ReactElement } from 'react'
import { compareWith } from '../../editor/publishing'
import { useDocument, useEditor } from '../editor-context'
import { ChangesDialog } from './changes-dialog'
import { GoBackDialog } from './go-back-dialog'
import { PublishDialog } from './publish-dialog'
import { usePublished } from './use-published'

interface Props {
  readonly first: 'publish' | 'changes'
  readonly onClose: () => void
}

/** The planner tells the nurses and then publishes again, so each of the two dialogs leads to the other. */
export function PublishingDialogs({ first, onClose }: Props): ReactElement {
  const editor = useEditor()
  const [shown, show] = useState<Props['first'] | 'go back'>(first)
  const ward = useDocument((state) => state.ward)
  const published = usePublished()
  const listChanges = (): void => {
    compareWith(editor)
    show('changes')
  }
  if (shown === 'publish' || !published) return <PublishDialog onListChanges={listChanges} onClose={onClose} />
  if (shown === 'go back') return <GoBackDialog ward={ward} published={published} onClose={onClose} />
  return (
    <ChangesDialog
      ward={ward}
      published={published}
      onPublish={() => show('publish')}
      onGoBack={() => show('go back')}
      onClose={onClose}
    />
  )
}
