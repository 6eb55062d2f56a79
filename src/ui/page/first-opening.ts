// A ward that hangs the page as it opens, or takes all its memory, would do so again at each reload.
import { msg } from '@lingui/core/macro'
import type { Editor } from '../../editor/editor'
import { offerNewWard } from '../../editor/persistence/new-ward-draft'
import { openFirstWard } from '../../editor/wards'
import { followAddress } from './history'

/** In this tab's own storage, for as long as a ward is being opened. Only a page that dies leaves it behind. */
const MARK = 'wardroster opening'

export async function openUnlessItCrashed(editor: Editor): Promise<void> {
  const { session } = editor.storage
  const hasCrashed = session.get(MARK) !== undefined
  const unmark = (): boolean => session.set(MARK, undefined)
  session.set(MARK, '')
  addEventListener('pagehide', unmark)
  try {
    if (hasCrashed) {
      history.replaceState(null, '', '#/start')
      editor.notices.warn(
        msg`The page stopped while it was opening your ward. Nothing was lost. Open it again, or choose another.`,
      )
    } else await openFirstWard(editor, new URLSearchParams(location.search).get('sample'), history.state)
    await followAddress(editor)
    offerNewWard(editor)
  } finally {
    // Once it has been drawn.
    setTimeout(unmark)
  }
}
