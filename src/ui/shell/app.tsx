import { Suspense, lazy, useEffect, type ReactElement } from 'react'
import { useDocument } from '../../store/document'
import { usePreview } from '../../store/preview'
import { isOutsideWard, useScreen } from '../../store/screen'
import { useTools } from '../../store/tools'
import { Keeping } from '../keeping/keeping'
import { FileDrop } from './file-drop'
import { NoticeBar } from './notice-bar'
import { SCREENS } from './screens'
import './shell.css'
import { PANEL_ID, tabId } from './tabs'
import { TopBar } from './top-bar'
import { UpdateOffer } from './update-offer'
import { useKeyboard } from './use-keyboard'

const HelpDialog = lazy(async () => ({ default: (await import('./help-dialog')).HelpDialog }))
const ImportDialog = lazy(async () => ({ default: (await import('../import/import-dialog')).ImportDialog }))
const WarningBar = lazy(async () => ({ default: (await import('../answers/warning-bar')).WarningBar }))
const Printout = lazy(async () => ({ default: (await import('../export/printout')).Printout }))

export function App(): ReactElement {
  const { file, serial } = usePreview()
  const key = useDocument((state) => state.key)
  const name = useDocument(({ ward }) => ward.name)
  const helpOpen = useTools((tools) => tools.helpOpen)
  const { screen } = useScreen()
  const Screen = SCREENS[screen]
  const content = (
    <Suspense>
      <Screen />
    </Suspense>
  )
  useKeyboard()
  useEffect(() => {
    document.title = name ? `${name} – Wardroster` : 'Wardroster'
  }, [name])

  return (
    <div className="app">
      {isOutsideWard(screen)
        ? content
        : key !== null && (
            <>
              <TopBar />
              <div key={key} id={PANEL_ID} role="tabpanel" className="tab-panel" aria-labelledby={tabId(screen)}>
                {content}
              </div>
              <Suspense>
                <WarningBar key={key} />
              </Suspense>
            </>
          )}
      {key !== null && <Keeping />}
      <Suspense>{key !== null && <Printout />}</Suspense>
      <NoticeBar />
      <UpdateOffer />
      <FileDrop />
      <Suspense>{file && <ImportDialog key={serial} file={file} />}</Suspense>
      <Suspense>{helpOpen && <HelpDialog />}</Suspense>
    </div>
  )
}
