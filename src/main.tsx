import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createEditor } from './editor/editor'
import './ui/theme.css'
import './ui/access/modes.css'
import './ui/access/touch.css'
import { EditorContext } from './ui/editor-context'
import { ErrorBoundary } from './ui/errors/error-boundary'
import { browserEnvironment } from './ui/page/environment'
import { openUnlessItCrashed } from './ui/page/first-opening'
import { loadLanguage } from './ui/page/language'
import { keepOfflineCopy } from './ui/page/offline-copy'
import { followPageEvents } from './ui/page/page-events'
import { App } from './ui/shell/app'

async function start(): Promise<void> {
  await loadLanguage(new URLSearchParams(location.search).get('lang'))
  const editor = createEditor(browserEnvironment())
  createRoot(document.getElementById('root') ?? document.body).render(
    <StrictMode>
      <EditorContext value={editor}>
        <ErrorBoundary of="screen">
          <App />
        </ErrorBoundary>
      </EditorContext>
    </StrictMode>,
  )
  followPageEvents(editor)
  keepOfflineCopy(editor)
  await openUnlessItCrashed(editor)
}

void start()
