import { Suspense, lazy, useEffect, type ReactElement } from 'react'
import { useDocument } from '../../store/document'
import { useTools } from '../../store/tools'
import { RosterScreen } from '../roster/roster-screen'
import { FileDrop } from './file-drop'
import { NoticeBar } from './notice-bar'
import './shell.css'
import { TopBar } from './top-bar'
import { useKeyboard } from './use-keyboard'

const HelpDialog = lazy(async () => ({ default: (await import('./help-dialog')).HelpDialog }))

export function App(): ReactElement {
  const key = useDocument((state) => state.key)
  const name = useDocument(({ ward }) => ward.name)
  const helpOpen = useTools((tools) => tools.helpOpen)
  useKeyboard()
  useEffect(() => {
    document.title = name ? `${name} – Wardroster` : 'Wardroster'
  }, [name])

  return (
    <div className="app">
      {key !== null && <TopBar />}
      {key !== null && <RosterScreen key={key} />}
      <NoticeBar />
      <FileDrop />
      <Suspense>{helpOpen && <HelpDialog />}</Suspense>
    </div>
  )
}
