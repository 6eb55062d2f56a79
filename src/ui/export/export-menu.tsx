import { t } from '@lingui/core/macro'
import type { ReactElement } from 'react'
import { Header, MenuSection } from 'react-aria-components'
import { COMMANDS } from '../../editor/commands'
import { say } from '../../messages/translator'
import { hasHours } from '../../ward/hours-in-use'
import { useDocument, useEditor } from '../editor-context'
import { keyWords } from '../key-words'
import type { MenuProps } from '../shell/menu-button'
import { MenuPopover, describedItem } from '../shell/menu-popover'
import { downloadRequestSheet, downloadRosterFile } from './downloads'
import type { ExportKind } from './export-dialog'

export function ExportMenu({
  onAsk,
  ...props
}: MenuProps & { readonly onAsk: (kind: ExportKind | 'payroll') => void }): ReactElement {
  const editor = useEditor()
  const isBenchmark = useDocument(({ ward }) => ward.benchmark)
  const countsHours = useDocument(({ ward }) => hasHours(ward))
  const [printKey, saveKey] = [COMMANDS.print, COMMANDS.save].map(({ keys }) => keyWords(keys[0]))
  const ask = (kind: ExportKind) => (): void => onAsk(kind)
  return (
    <MenuPopover {...props} label={t`Export`} placement="bottom end">
      <MenuSection>
        <Header>{t`The roster`}</Header>
        {describedItem(t`Print or PDF…`, t`For the wall (${printKey})`, ask('wall'))}
        {describedItem(t`Excel workbook…`, t`With colours, totals and cover`, ask('workbook'))}
        {describedItem(t`CSV file…`, t`Names, dates and letters, for another program`, ask('csv'))}
        {countsHours && describedItem(t`Hours for payroll…`, t`Excel or CSV, for any dates`, () => onAsk('payroll'))}
        {isBenchmark && describedItem(t`Benchmark roster`, t`A .roster file`, () => downloadRosterFile(editor))}
      </MenuSection>
      <MenuSection>
        <Header>{t`For the nurses`}</Header>
        {describedItem(t`Slips…`, t`Each nurse’s own shifts, to print and hand out`, ask('slips'))}
        {describedItem(t`Calendar files…`, t`Each nurse’s own shifts, for a phone`, ask('calendars'))}
        {describedItem(t`Request sheet`, t`An empty workbook for them to fill in`, () => downloadRequestSheet(editor))}
      </MenuSection>
      <MenuSection>
        <Header>{t`The whole ward`}</Header>
        {describedItem(say(COMMANDS.save.name), t`A backup of all its rules and months (${saveKey})`, () =>
          COMMANDS.save.run(editor),
        )}
      </MenuSection>
    </MenuPopover>
  )
}
