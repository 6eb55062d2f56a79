import { t } from '@lingui/core/macro'
import { useEffect, useState, type ReactElement } from 'react'
import { Header, MenuItem, MenuSection } from 'react-aria-components'
import { COMMANDS } from '../../editor/commands'
import { listWards, openStoredWard } from '../../editor/wards'
import { say } from '../../messages/translator'
import type { StoredWard } from '../../storage/summaries'
import { useDocument, useEditor } from '../editor-context'
import { storedWords } from '../persistence/stored-words'
import type { MenuProps } from './menu-button'
import { MenuPopover, describedItem } from './menu-popover'

/** The start screen lists them all. */
const MOST_LISTED = 5

export function WardMenu(props: MenuProps): ReactElement | null {
  const editor = useEditor()
  const openKey = useDocument(({ key }) => key)
  const [wards, setWards] = useState<readonly StoredWard[]>()
  useEffect(
    () =>
      void editor.autosave
        .saveNow()
        .then(() => listWards(editor))
        .then(setWards),
    [editor],
  )
  // The menu opens once the list is in, so that nothing moves under the pointer.
  if (!wards) return null
  const others = wards.filter(({ key, deleted }) => key !== openKey && !deleted).slice(0, MOST_LISTED)
  const { backups, startAfresh } = COMMANDS

  return (
    <MenuPopover {...props} label={t`Wards`} placement="bottom start">
      <MenuItem onAction={() => editor.screens.show('new-ward')}>{t`New ward`}</MenuItem>
      {describedItem(t`All wards and samples`, t`Open, copy, rename or delete a ward`, () =>
        editor.screens.show('start'),
      )}
      {describedItem(say(backups.name), t`Keep a file, or go back to a snapshot`, () => backups.run(editor))}
      <MenuSection>
        <Header>{t`This period`}</Header>
        <MenuItem onAction={() => startAfresh.run(editor)}>{say(startAfresh.name)}</MenuItem>
      </MenuSection>
      {others.length > 0 && (
        <MenuSection>
          <Header>{t`Your other wards`}</Header>
          {others.map((ward) =>
            describedItem(ward.name || t`Ward`, storedWords(ward), () => void openStoredWard(editor, ward), ward.key),
          )}
        </MenuSection>
      )}
    </MenuPopover>
  )
}
