import { t } from '@lingui/core/macro'
import { useEffect, type ReactElement } from 'react'
import { useEditor } from '../editor-context'
import { Announcer } from './announcer'
import { startCommentary } from './commentary'
import { keepFocus, startOfScreen } from './focus-keeper'

/** What the keyboard and a screen reader need on every screen. It stands first in the page. */
export function Assistance(): ReactElement {
  const editor = useEditor()
  useEffect(() => keepFocus(), [])
  useEffect(() => startCommentary(editor), [editor])
  return (
    <>
      <button
        type="button"
        className="skip button"
        onClick={() => startOfScreen()?.focus()}
      >{t`Skip to the content`}</button>
      <Announcer />
    </>
  )
}
