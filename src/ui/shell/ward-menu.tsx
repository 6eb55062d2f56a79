import { useEffect, useState, type ReactElement } from 'react'
import { Header, MenuItem, MenuSection } from 'react-aria-components'
import { COMMANDS } from '../../editor/commands'
import { useDocument } from '../../editor/document'
import { saveNow } from '../../editor/persistence/saving'
import { turnToScreen } from '../../editor/screen'
import { listWards, openStoredWard } from '../../editor/wards'
import type { StoredWard } from '../../storage/summaries'
import { storedWords } from '../persistence/stored-words'
import type { MenuProps } from './menu-button'
import { MenuPopover, describedItem } from './menu-popover'

/** The start screen lists them all. */
const MOST_LISTED = 5

export function WardMenu(props: MenuProps): ReactElement | null {
  const openKey = useDocument(({ key }) => key)
  const [wards, setWards] = useState<readonly StoredWard[]>()
  useEffect(() => void saveNow().then(listWards).then(setWards), [])
  // The menu opens once the list is in, so that nothing moves under her pointer.
  if (!wards) return null
  const others = wards.filter(({ key, deleted }) => key !== openKey && !deleted).slice(0, MOST_LISTED)
  const { backups, startAfresh } = COMMANDS

  return (
    <MenuPopover {...props} label="Wards" placement="bottom start">
      <MenuItem onAction={() => turnToScreen('new ward')}>New ward</MenuItem>
      {describedItem('All wards and samples', 'Open, copy, rename or delete a ward', () => turnToScreen('start'))}
      {describedItem(backups.name, 'Keep a file, or go back to a snapshot', () => backups.run())}
      <MenuSection>
        <Header>This period</Header>
        <MenuItem onAction={() => startAfresh.run()}>{startAfresh.name}</MenuItem>
      </MenuSection>
      {others.length > 0 && (
        <MenuSection>
          <Header>Your other wards</Header>
          {others.map((ward) =>
            describedItem(ward.name || 'Ward', storedWords(ward), () => void openStoredWard(ward), ward.key),
          )}
        </MenuSection>
      )}
    </MenuPopover>
  )
}
