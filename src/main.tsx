import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { keepDiskFile } from './store/disk-file'
import { remindOfFile } from './store/file-reminder'
import { shareWithTabs } from './store/following'
import { guardClosing, keepSaving } from './store/saving'
import { keepOfflineCopy } from './store/updates'
import { openFirstWard } from './store/wards'
import './ui/theme.css'
import { App } from './ui/shell/app'

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
)

keepSaving()
guardClosing()
shareWithTabs()
keepDiskFile()
remindOfFile()
keepOfflineCopy()
void openFirstWard()
