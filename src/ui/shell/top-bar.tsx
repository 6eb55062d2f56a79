import { t } from '@lingui/core/macro'
import { lazy, type ReactElement } from 'react'
import { COMMANDS } from '../../editor/commands'
import { CommandButton } from '../command-button'
import { useDocument } from '../editor-context'
import { ExportButton } from '../export/export-button'
import { SavedState } from '../persistence/saved-state'
import { PublishButton } from '../publish/publish-button'
import { MenuButton } from './menu-button'
import { PeriodBar } from './period-bar'
import { Tabs } from './tabs'

const WardMenu = lazy(async () => ({ default: (await import('./ward-menu')).WardMenu }))

export function TopBar(): ReactElement {
  const name = useDocument(({ ward }) => ward.name || t`Ward`)
  const toUndo = useDocument(({ past }) => past.at(-1)?.label)
  const toRedo = useDocument(({ future }) => future.at(-1)?.label)
  return (
    <header className="top-bar">
      <h1>
        <MenuButton label={name} className="ward-name" menu={(props) => <WardMenu {...props} />} />
      </h1>
      <PeriodBar />
      <Tabs />
      <SavedState />
      <CommandButton
        command={COMMANDS.undo}
        look="quiet"
        hint={toUndo === undefined ? undefined : t`Undo ${toUndo}`}
        disabled={!toUndo}
      />
      <CommandButton
        command={COMMANDS.redo}
        look="quiet"
        hint={toRedo === undefined ? undefined : t`Redo ${toRedo}`}
        disabled={!toRedo}
      />
      <CommandButton command={COMMANDS.open} hint={t`Open a spreadsheet or a ward file`} />
      <PublishButton />
      <ExportButton />
      <CommandButton command={COMMANDS.help} />
    </header>
  )
}
