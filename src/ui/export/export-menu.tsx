import { lazy, useState, type ReactElement } from 'react'
import { Button, Header, Menu, MenuItem, MenuSection, MenuTrigger, Popover, Text } from 'react-aria-components'
import { COMMANDS } from '../../store/commands'
import { useDocument } from '../../store/document'
import { Guard } from '../faults/guard'
import { keyWords } from '../key-words'
import { downloadRequestSheet, downloadRosterFile } from './downloads'
import type { ExportKind } from './export-dialog'

const ExportDialog = lazy(async () => ({ default: (await import('./export-dialog')).ExportDialog }))

export function ExportMenu(): ReactElement {
  const isBenchmark = useDocument(({ ward }) => ward.benchmark)
  const [asking, setAsking] = useState<ExportKind>()
  const ask = (kind: ExportKind) => (): void => setAsking(kind)
  return (
    <>
      <MenuTrigger>
        <Button className="button">Export</Button>
        <Popover className="menu card" placement="bottom end">
          <Menu>
            <MenuSection>
              <Header>The roster</Header>
              {item('Print or PDF…', `For the wall (${keyWords(COMMANDS.print.keys[0])})`, ask('wall'))}
              {item('Excel workbook…', 'With colours, totals and cover', ask('workbook'))}
              {item('CSV file…', 'Names, dates and letters, for another program', ask('csv'))}
              {isBenchmark && item('Benchmark roster', 'A .roster file', downloadRosterFile)}
            </MenuSection>
            <MenuSection>
              <Header>For the nurses</Header>
              {item('Slips…', 'Each nurse’s own shifts, to print and hand out', ask('slips'))}
              {item('Calendar files…', 'Each nurse’s own shifts, for her phone', ask('calendars'))}
              {item('Request sheet', 'An empty workbook for them to fill in', downloadRequestSheet)}
            </MenuSection>
            <MenuSection>
              <Header>The whole ward</Header>
              {item(
                COMMANDS.save.name,
                `A backup of all its rules and months (${keyWords(COMMANDS.save.keys[0])})`,
                () => COMMANDS.save.run(),
              )}
            </MenuSection>
          </Menu>
        </Popover>
      </MenuTrigger>
      <Guard of="part" onClose={() => setAsking(undefined)}>
        {asking && <ExportDialog kind={asking} onClose={() => setAsking(undefined)} />}
      </Guard>
    </>
  )
}

function item(name: string, about: string, run: () => void): ReactElement {
  return (
    <MenuItem textValue={name} onAction={run}>
      <Text slot="label">{name}</Text>
      <Text slot="description">{about}</Text>
    </MenuItem>
  )
}
