import { useState, type ReactElement } from 'react'
import { Button, Header, Menu, MenuItem, MenuSection, MenuTrigger, Popover, Text } from 'react-aria-components'
import { COMMANDS } from '../../store/commands'
import { useDocument } from '../../store/document'
import { saveNow } from '../../store/saving'
import { turnToScreen } from '../../store/screen'
import type { StoredWard } from '../../store/storage/summaries'
import { listWards, openStoredWard } from '../../store/wards'
import { storedWords } from '../keeping/stored-words'

/** The start screen lists them all. */
const MOST_LISTED = 5

export function WardMenu({ name }: { readonly name: string }): ReactElement {
  const openKey = useDocument(({ key }) => key)
  const [others, setOthers] = useState<readonly StoredWard[]>()

  // The menu opens once the list is in, so that nothing moves under her pointer.
  const show = async (): Promise<void> => {
    await saveNow()
    setOthers((await listWards()).filter(({ key, deleted }) => key !== openKey && !deleted).slice(0, MOST_LISTED))
  }

  return (
    <MenuTrigger isOpen={others !== undefined} onOpenChange={(open) => (open ? void show() : setOthers(undefined))}>
      <Button className="ward-name">{name}</Button>
      <Popover className="menu card" placement="bottom start">
        <Menu>
          <MenuItem onAction={() => turnToScreen('new ward')}>New ward</MenuItem>
          <MenuItem textValue="All wards and samples" onAction={() => turnToScreen('start')}>
            <Text slot="label">All wards and samples</Text>
            <Text slot="description">Open, copy, rename or delete a ward</Text>
          </MenuItem>
          <MenuItem textValue={COMMANDS.backups.name} onAction={() => COMMANDS.backups.run()}>
            <Text slot="label">{COMMANDS.backups.name}</Text>
            <Text slot="description">Keep a file, or go back to an earlier state</Text>
          </MenuItem>
          <MenuSection>
            <Header>This period</Header>
            <MenuItem onAction={() => COMMANDS.startAfresh.run()}>{COMMANDS.startAfresh.name}</MenuItem>
          </MenuSection>
          {others && others.length > 0 && (
            <MenuSection>
              <Header>Your other wards</Header>
              {others.map((ward) => (
                <MenuItem key={ward.key} textValue={ward.name} onAction={() => void openStoredWard(ward)}>
                  <Text slot="label">{ward.name || 'Ward'}</Text>
                  <Text slot="description">{storedWords(ward)}</Text>
                </MenuItem>
              ))}
            </MenuSection>
          )}
        </Menu>
      </Popover>
    </MenuTrigger>
  )
}
