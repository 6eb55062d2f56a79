import { t } from '@lingui/core/macro'
import { useEffect, type KeyboardEvent, type ReactElement } from 'react'
import type { Editor } from '../../editor/editor'
import { tabOf, type Screen } from '../../editor/screens'
import { say } from '../../messages/translator'
import { modulo } from '../../ward/calendar'
import { hasHours } from '../../ward/hours-in-use'
import { useDocument, useEditor, useScreen } from '../editor-context'
import { TABS, loadHours } from './screens'

export const PANEL_ID = 'screen'

const PERIODS_IN_A_YEAR = 12

export function tabId(screen: Screen): string {
  return `tab-${screen}`
}

/** Plain buttons, since the library's tabs would bring its collections into the first load. */
export function Tabs(): ReactElement {
  const editor = useEditor()
  const screen = tabOf(useScreen().screen)
  const showsHours = useDocument(({ ward }) => hasHours(ward)) || screen === 'hours'
  const hasYears = useDocument(({ ward }) => (ward.plannedPeriods?.length ?? 0) > PERIODS_IN_A_YEAR)
  useEffect(() => {
    // Balances over years take a while, so the screen's code is fetched ahead. A failure is told when the tab is opened.
    if (showsHours && hasYears) loadHours().catch(() => undefined)
  }, [showsHours, hasYears])
  const tabs = TABS.filter(([id]) => id !== 'hours' || showsHours)
  const screens = tabs.map(([id]) => id)
  return (
    <div role="tablist" className="tabs" aria-label={t`Screens`}>
      {tabs.map(([id, name], index) => (
        <button
          key={id}
          id={tabId(id)}
          type="button"
          role="tab"
          aria-selected={id === screen}
          aria-controls={PANEL_ID}
          tabIndex={id === screen ? 0 : -1}
          onClick={() => editor.screens.show(id)}
          onKeyDown={(event) => moveByKey(editor, event, screens, index)}
        >
          {say(name)}
        </button>
      ))}
    </div>
  )
}

function moveByKey(editor: Editor, event: KeyboardEvent, screens: readonly Screen[], from: number): void {
  const targets: Record<string, number | undefined> = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }
  const target = targets[event.key]
  if (target === undefined || event.altKey) return
  event.preventDefault()
  const screen = screens[modulo(target, screens.length)]
  editor.screens.show(screen)
  document.getElementById(tabId(screen))?.focus()
}
