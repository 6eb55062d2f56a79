import { useState, type ReactElement } from 'react'
import { Button, Header, Menu, MenuItem, MenuSection, MenuTrigger, Popover, Text } from 'react-aria-components'
import { SAMPLES } from '../../samples/catalogue'
import { COMMANDS } from '../../store/commands'
import { useDocument } from '../../store/document'
import { saveNow } from '../../store/saving'
import type { StoredWard } from '../../store/storage'
import { listWards, openSample, openStoredWard } from '../../store/wards'
import { periodWords } from '../dates'

const moment = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export function WardMenu({ name }: { readonly name: string }): ReactElement {
  const openKey = useDocument(({ key }) => key)
  const [others, setOthers] = useState<readonly StoredWard[]>()

  // The menu opens once the list is in, so that nothing moves under her pointer.
  const show = async (): Promise<void> => {
    await saveNow()
    setOthers((await listWards()).filter(({ key }) => key !== openKey))
  }

  return (
    <MenuTrigger isOpen={others !== undefined} onOpenChange={(open) => (open ? void show() : setOthers(undefined))}>
      <Button className="ward-name">{name}</Button>
      <Popover className="menu card" placement="bottom start">
        <Menu>
          <MenuSection>
            <Header>This ward</Header>
            <MenuItem onAction={() => COMMANDS.startAfresh.run()}>{COMMANDS.startAfresh.name}</MenuItem>
          </MenuSection>
          {others && others.length > 0 && (
            <MenuSection>
              <Header>Your other wards</Header>
              {others.map((ward) => (
                <MenuItem key={ward.key} textValue={ward.name} onAction={() => void openStoredWard(ward)}>
                  <Text slot="label">{ward.name || 'Ward'}</Text>
                  <Text slot="description">
                    {periodWords(ward.period)} · last used {moment.format(ward.usedAt)}
                  </Text>
                </MenuItem>
              ))}
            </MenuSection>
          )}
          <MenuSection>
            <Header>Start from a sample</Header>
            {SAMPLES.map((sample) => (
              <MenuItem key={sample.name} textValue={sample.title} onAction={() => void openSample(sample)}>
                <Text slot="label">{sample.title}</Text>
                <Text slot="description">{sample.about}</Text>
              </MenuItem>
            ))}
          </MenuSection>
        </Menu>
      </Popover>
    </MenuTrigger>
  )
}
