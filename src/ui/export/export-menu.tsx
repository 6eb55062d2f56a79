import type { ReactElement } from 'react'
import { Header, MenuSection } from 'react-aria-components'
import { COMMANDS } from '../../editor/commands'
import { say } from '../../messages/translator'
import { useDocument, useEditor } from '../editor-context'
import { keyWords } from '../key-words'
import type { MenuProps } from '../shell/menu-button'
import { MenuPopover, describedItem } from '../shell/menu-popover'
import { downloadRequestSheet, downloadRosterFile } from './downloads'
import type { ExportKind } from './export-dialog'

export function ExportMenu({
  onAsk,
  ...props
}: MenuProps & { readonly onAsk: (kind: ExportKind) => void }): ReactElement {
  const editor = useEditor()
  const isBenchmark = useDocument(({ ward }) => ward.benchmark)
  const ask = (kind: ExportKind) => (): void => onAsk(kind)
  return (
    <MenuPopover {...props} label="Export" placement="bottom end">
      <MenuSection>
        <Header>The roster</Header>
        {describedItem('Print or PDF…', `For the wall (${keyWords(COMMANDS.print.keys[0])})`, ask('wall'))}
        {describedItem('Excel workbook…', 'With colours, totals and cover', ask('workbook'))}
        {describedItem('CSV file…', 'Names, dates and letters, for another program', ask('csv'))}
        {isBenchmark && describedItem('Benchmark roster', 'A .roster file', () => downloadRosterFile(editor))}
      </MenuSection>
      <MenuSection>
        <Header>For the nurses</Header>
        {describedItem('Slips…', 'Each nurse’s own shifts, to print and hand out', ask('slips'))}
        {describedItem('Calendar files…', 'Each nurse’s own shifts, for a phone', ask('calendars'))}
        {describedItem('Request sheet', 'An empty workbook for them to fill in', () => downloadRequestSheet(editor))}
      </MenuSection>
      <MenuSection>
        <Header>The whole ward</Header>
        {describedItem(
          say(COMMANDS.save.name),
          `A backup of all its rules and months (${keyWords(COMMANDS.save.keys[0])})`,
          () => COMMANDS.save.run(editor),
        )}
      </MenuSection>
    </MenuPopover>
  )
}
