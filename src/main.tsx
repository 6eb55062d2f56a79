import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { keepDiskFile } from './store/keeping/disk-file'
import { remindOfFile } from './store/keeping/file-reminder'
import { openUnlessItCrashed } from './store/keeping/first-opening'
import { shareWithTabs } from './store/keeping/following'
import { guardClosing, keepSaving } from './store/keeping/saving'
import { keepOfflineCopy } from './store/updates'
import './ui/theme.css'
import './ui/access/modes.css'
import './ui/access/touch.css'
import { Guard } from './ui/faults/guard'
import { tellOfStrayErrors } from './ui/faults/stray-errors'
import { App } from './ui/shell/app'

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <Guard of="screen">
      <App />
    </Guard>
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
