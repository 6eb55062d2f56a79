// The main story from end to end.
import { writeFile } from 'node:fs/promises'
import type { Locator } from '@playwright/test'
import { read, utils, write } from '@e965/xlsx'
import { expect, test, type Editor } from './editor'

interface Hand {
  readonly press: (target: Locator) => Promise<void>
  readonly drag: (from: Locator, to: Locator) => Promise<void>
  readonly download: (button: Locator) => Promise<Buffer>
}

const WORKBOOK = [
  ['Nurse', ...Array.from({ length: 7 }, (_, day) => `${15 + day} Feb 2027`)],
  ['Anouk Visser', 'E', 'E', '', '', 'D', 'D', ''],
  ['Bram de Wit', 'L', 'L', 'L', '', '', 'E', 'E'],
  ['Daan Kuiper', '', 'D', 'D', 'N', 'N', '', ''],
]

export async function makeAMonth(editor: Editor, { press, drag, download }: Hand) {
  const { page } = editor
  const enter = async (nurse: string, day: number, button: string) => {
    await press(editor.cell(nurse, day))
    await press(editor.button(button))
  }
  await page.goto('./?sample=demo')

  await press(editor.button('Requests'))
  await press(editor.button('Promise'))
  await enter('bram', 3, 'Off')
  await press(editor.button('Shifts'))
  await enter('eva', 10, 'Day')
  await enter('gijs', 10, 'Lock')

  await press(editor.button('Solve'))
  await editor.expectValid()
  await editor.stop()
  await expect(editor.cell('bram', 3)).toHaveAttribute('data-request', 'granted')
  await expect(editor.cell('gijs', 10)).toHaveAccessibleName(/day off, locked/)
  const solved = await editor.roster()

  await drag(editor.cell('eva', 10), editor.cell('gijs', 10))
  await expect(editor.cell('gijs', 10)).toHaveAttribute('data-code', 'D')
  await press(editor.button('Undo'))
  await expect.poll(() => editor.roster()).toBe(solved)

  await expect(page.getByText('Saved on this computer')).toBeVisible()
  await page.reload()
  await expect.poll(() => editor.roster()).toBe(solved)

  const buffer = write(utils.book_new(utils.aoa_to_sheet(WORKBOOK)), { type: 'buffer', bookType: 'xlsx' }) as Buffer
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(editor.button('Open'))])
  const file = test.info().outputPath('week.xlsx')
  await writeFile(file, buffer)
  await chooser.setFiles(file)
  await press(editor.button('Accept'))
  await expect(editor.cell('daan', 18)).toHaveAttribute('data-code', 'N')

  await press(editor.button('Export'))
  await press(page.getByRole('menuitem', { name: 'Excel workbook' }))
  const { Sheets, SheetNames } = read(await download(editor.button('Download')))
  const rows = utils.sheet_to_json<string[]>(Sheets[SheetNames[0]], { header: 1 })
  expect(rows.find(([name]) => name === 'Daan Kuiper')?.join()).toContain('D,D,N,N')
}

export async function dragWithMouse(from: Locator, to: Locator) {
  await from.hover()
  await from.page().mouse.down()
  await to.hover()
  await from.page().mouse.up()
}
