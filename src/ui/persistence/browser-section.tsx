import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { useStore } from 'zustand'
import { say } from '../../messages/translator'
import { useEditor } from '../editor-context'
import { RISK_WORDS } from './risk-words'

/** How long this browser keeps the wards, and how to make that longer. */
export function BrowserSection(): ReactElement | null {
  const editor = useEditor()
  const risk = useStore(editor.fileReminder, (reminder) => reminder.risk)
  if (!risk) return null
  // Chrome and Edge install only a page from a secure address.
  const canInstall =
    isSecureContext && 'onbeforeinstallprompt' in window && !matchMedia('(display-mode: standalone)').matches
  return (
    <section>
      <h3>{t`In this browser`}</h3>
      <p>{say(RISK_WORDS[risk])}</p>
      {risk === 'weekly' && (
        <>
          <p>{t`Installed as an app, Wardroster has no such limit. The app starts without your wards, so take them along:`}</p>
          <ol>
            <li>{t`Press Save file, for each ward.`}</li>
            <li>{t`In Safari on a Mac, choose File, then Add to Dock. On an iPad or iPhone, Share, then Add to Home Screen.`}</li>
            <li>{t`Start Wardroster from its new icon, press Open, and choose the file.`}</li>
          </ol>
        </>
      )}
      {risk === 'when full' && canInstall && (
        <p className="soft">{t`It usually keeps them once Wardroster is installed: choose Install in the browser’s menu.`}</p>
      )}
    </section>
  )
}
