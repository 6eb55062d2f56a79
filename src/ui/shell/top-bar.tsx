import { lazy, type ReactElement } from 'react'
import { COMMANDS } from '../../store/commands'
import { useDocument } from '../../store/document'
import { CommandButton } from '../command-button'
import { Guard } from '../faults/guard'
import { SavedState } from '../keeping/saved-state'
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
        <Guard of="part" fallback={<span className="ward-name">{name}</span>}>
          <WardMenu name={name} />
        </Guard>
      </h1>
      <PeriodBar />
      <Tabs />
      <SavedState />
      <CommandButton command={COMMANDS.undo} look="quiet" hint={toUndo && `Undo ${toUndo}`} disabled={!toUndo} />
      <CommandButton command={COMMANDS.redo} look="quiet" hint={toRedo && `Redo ${toRedo}`} disabled={!toRedo} />
      <CommandButton command={COMMANDS.open} hint="Open a ward file or a benchmark file" />
      <PublishButton />
      <Guard
        of="part"
        fallback={
          <button type="button" className="button" disabled>
            Export
          </button>
        }
      >
        <ExportMenu />
      </Guard>
      <CommandButton command={COMMANDS.help} />
    </header>
  )
}
