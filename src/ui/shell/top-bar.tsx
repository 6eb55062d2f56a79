import { Suspense, lazy, type ReactElement } from 'react'
import { COMMANDS } from '../../store/commands'
import { useDocument } from '../../store/document'
import { useSaving } from '../../store/saving'
import { useSolve } from '../../store/solving'
import { CommandButton } from '../command-button'
import { PublishButton } from '../publish/publish-button'
import { PeriodBar } from './period-bar'
import { Tabs } from './tabs'

const WardMenu = lazy(async () => ({ default: (await import('./ward-menu')).WardMenu }))
const ExportMenu = lazy(async () => ({ default: (await import('../export/export-menu')).ExportMenu }))

export function TopBar(): ReactElement {
  const name = useDocument(({ ward }) => ward.name || 'Ward')
  const toUndo = useDocument(({ past }) => past.at(-1)?.label)
  const toRedo = useDocument(({ future }) => future.at(-1)?.label)
  return (
    <header className="top-bar">
      <h1>
        <Suspense fallback={<span className="ward-name">{name}</span>}>
          <WardMenu name={name} />
        </Suspense>
      </h1>
      <PeriodBar />
      <Tabs />
      <SavedState />
      <CommandButton command={COMMANDS.undo} look="quiet" hint={toUndo && `Undo ${toUndo}`} disabled={!toUndo} />
      <CommandButton command={COMMANDS.redo} look="quiet" hint={toRedo && `Redo ${toRedo}`} disabled={!toRedo} />
      <CommandButton command={COMMANDS.open} hint="Open a ward file or a benchmark file" />
      <PublishButton />
      <Suspense
        fallback={
          <button type="button" className="button" disabled>
            Export
          </button>
        }
      >
        <ExportMenu />
      </Suspense>
      <CommandButton command={COMMANDS.help} />
    </header>
  )
}

const SAVED_WORDS = { saved: 'Saved on this computer', saving: 'Saving…', failed: 'Not saved' }

function SavedState(): ReactElement {
  const state = useSaving((saving) => saving.state)
  const running = useSolve((solve) => solve.running)
  // During a solve, the other two would flicker in turn.
  const words = running && state !== 'failed' ? 'Saving as it solves' : SAVED_WORDS[state]
  return <p className={`saved-state ${state}`}>{words}</p>
}
