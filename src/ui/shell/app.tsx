import { lazy, useEffect, type ReactElement } from 'react'
import { useStore } from 'zustand'
import { isOutsideWard, tabOf } from '../../editor/screens'
import { Assistance } from '../access/assistance'
import { useDocument, useEditor, useScreen, useTools } from '../editor-context'
import { ErrorBoundary } from '../errors/error-boundary'
import { PersistenceBars } from '../persistence/persistence-bars'
import { FileDrop } from './file-drop'
import { NoticeBar } from './notice-bar'
import { SCREENS } from './screens'
import './shell.css'
import { PANEL_ID, tabId } from './tabs'
import { TopBar } from './top-bar'
import { UpdateOffer } from './update-offer'
import { useKeyboard } from './use-keyboard'

const HelpDialog = lazy(async () => ({ default: (await import('./help-dialog')).HelpDialog }))
const AbsenceDialog = lazy(async () => ({ default: (await import('../leave/absence-dialog')).AbsenceDialog }))
const DetailsDialog = lazy(async () => ({ default: (await import('../roster/details-dialog')).DetailsDialog }))
const ImportDialog = lazy(async () => ({ default: (await import('../import/import-dialog')).ImportDialog }))
const WarningBar = lazy(async () => ({ default: (await import('../answers/warning-bar')).WarningBar }))
const Printout = lazy(async () => ({ default: (await import('../export/printout')).Printout }))

export function App(): ReactElement {
  const editor = useEditor()
  const { file, serial } = useStore(editor.preview)
  const key = useDocument((state) => state.key)
  const name = useDocument(({ ward }) => ward.name)
  const helpOpen = useTools((tools) => tools.helpOpen)
  const absenceOf = useTools((tools) => tools.absenceOf)
  const detailsOf = useTools((tools) => tools.detailsOf)
  const { screen } = useScreen()
  const Screen = SCREENS[screen]
  const content = (
    <ErrorBoundary key={screen} of="screen">
      <Screen />
    </ErrorBoundary>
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
              <ErrorBoundary of="part">
                <TopBar />
              </ErrorBoundary>
              <div key={key} id={PANEL_ID} role="tabpanel" className="tab-panel" aria-labelledby={tabId(tabOf(screen))}>
                {content}
              </div>
            </>
          )}
      <NoticeBar />
      <ErrorBoundary of="part">{key !== null && !isOutsideWard(screen) && <WarningBar key={key} />}</ErrorBoundary>
      <ErrorBoundary of="part">{key !== null && <PersistenceBars />}</ErrorBoundary>
      <ErrorBoundary of="part">{key !== null && <Printout />}</ErrorBoundary>
      <UpdateOffer />
      <FileDrop />
      <ErrorBoundary key={serial} of="part" onClose={() => editor.preview.close()}>
        {file && <ImportDialog file={file} />}
      </ErrorBoundary>
      <ErrorBoundary of="part" onClose={() => editor.tools.setState({ helpOpen: false })}>
        {helpOpen && <HelpDialog />}
      </ErrorBoundary>
      <ErrorBoundary of="part" onClose={() => editor.tools.setState({ detailsOf: undefined })}>
        {detailsOf && <DetailsDialog cell={detailsOf} />}
      </ErrorBoundary>
      <ErrorBoundary of="part" onClose={() => editor.tools.setState({ absenceOf: undefined })}>
        {absenceOf && <AbsenceDialog asked={absenceOf} />}
      </ErrorBoundary>
    </div>
  )
}
