import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { keepDiskFile } from './editor/persistence/disk-file'
import { remindOfFile } from './editor/persistence/file-reminder'
import { openUnlessItCrashed } from './editor/persistence/first-opening'
import { shareWithTabs } from './editor/persistence/following'
import { guardClosing, keepSaving } from './editor/persistence/saving'
import { keepOfflineCopy } from './editor/updates'
import './ui/theme.css'
import './ui/access/modes.css'
import './ui/access/touch.css'
import { ErrorBoundary } from './ui/errors/error-boundary'
import { tellOfStrayErrors } from './ui/errors/stray-errors'
import { App } from './ui/shell/app'

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <ErrorBoundary of="screen">
      <App />
    </ErrorBoundary>
  </StrictMode>,
)

keepSaving()
guardClosing()
shareWithTabs()
keepDiskFile()
remindOfFile()
keepOfflineCopy()
tellOfStrayErrors()
void openUnlessItCrashed()
