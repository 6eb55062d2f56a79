import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { keepSaving } from './store/saving'
import { openFirstWard } from './store/wards'
import './ui/theme.css'
import { App } from './ui/shell/app'

createRoot(document.getElementById('root') ?? document.body).render(
  <StrictMode>
    <App />
  </StrictMode>,
)

keepSaving()
void openFirstWard()
