import { useEffect, type ReactElement } from 'react'
import { dismissNotice, useNotice, type NoticeAction } from '../../editor/notices'

const NEWS_MS = 8000

export function NoticeBar(): ReactElement {
  const { notice } = useNotice()
  useEffect(() => {
    const timer = notice?.kind === 'news' && !notice.action ? setTimeout(dismissNotice, NEWS_MS) : undefined
    return () => clearTimeout(timer)
  }, [notice])

  return (
    <div className="notice-place" aria-live="polite">
      {notice && (
        <div className={`notice card ${notice.kind}`}>
          <p role={notice.kind === 'fault' ? 'alert' : undefined}>{notice.text}</p>
          {notice.action && (
            <button type="button" onClick={() => act(notice.action)}>
              {notice.action.label}
            </button>
          )}
          <button type="button" onClick={dismissNotice}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  )
}

function act(action?: NoticeAction): void {
  dismissNotice()
  action?.run()
}
