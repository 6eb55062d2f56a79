import { lazy, useEffect, type ReactElement } from 'react'
import { useDocument } from '../../store/document'
import { closePreview, usePreview } from '../../store/preview'
import { isOutsideWard, useScreen } from '../../store/screen'
import { useTools } from '../../store/tools'
import { Assistance } from '../access/assistance'
import { Guard } from '../faults/guard'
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
    <Guard key={screen} of="screen">
      <Screen />
    </Guard>
  )
  useKeyboard()
  useEffect(() => {
    document.title = name ? `${name} – Wardroster` : 'Wardroster'
  }, [name])

  return (
    <div className="app">
      <Assistance />
      {isOutsideWard(screen)
        ? content
        : key !== null && (
            <>
              <Guard of="part">
                <TopBar />
              </Guard>
              <div key={key} id={PANEL_ID} role="tabpanel" className="tab-panel" aria-labelledby={tabId(screen)}>
                {content}
              </div>
            </>
          )}
      <NoticeBar />
      <Guard of="part">{key !== null && !isOutsideWard(screen) && <WarningBar key={key} />}</Guard>
      <Guard of="part">{key !== null && <Keeping />}</Guard>
      <Guard of="part">{key !== null && <Printout />}</Guard>
      <UpdateOffer />
      <FileDrop />
      <Guard key={serial} of="part" onClose={closePreview}>
        {file && <ImportDialog file={file} />}
      </Guard>
      <Guard of="part" onClose={() => useTools.setState({ helpOpen: false })}>
        {helpOpen && <HelpDialog />}
      </Guard>
    </div>
  )
}
