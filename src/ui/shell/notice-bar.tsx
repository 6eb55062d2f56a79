import { t } from '@lingui/core/macro'
import { useEffect, type ReactElement } from 'react'
import { useStore } from 'zustand'
import type { Editor } from '../../editor/editor'
import type { NoticeAction } from '../../editor/notices'
import { say } from '../../messages/translator'
import { useEditor } from '../editor-context'

const NEWS_MS = 8000

export function NoticeBar(): ReactElement {
  const editor = useEditor()
  const { notice } = useStore(editor.notices)
  useEffect(() => {
    const timer =
      notice?.kind === 'news' && !notice.action ? setTimeout(() => editor.notices.dismiss(), NEWS_MS) : undefined
    return () => clearTimeout(timer)
  }, [editor, notice])

  return (
    <div className="notice-place" aria-live="polite">
      {notice && (
        <div className={`notice card ${notice.kind}`}>
          <p role={notice.kind === 'fault' ? 'alert' : undefined}>{say(notice.text)}</p>
          {notice.action && (
            <button type="button" onClick={() => act(editor, notice.action)}>
              {say(notice.action.label)}
            </button>
          )}
          <button type="button" onClick={() => editor.notices.dismiss()}>{t`Dismiss`}</button>
        </div>
      )}
    </div>
  )
}

function act(editor: Editor, action?: NoticeAction): void {
  editor.notices.dismiss()
  action?.run()
}
