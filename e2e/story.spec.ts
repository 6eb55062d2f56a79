// The main story from end to end: with the mouse in Firefox, and with a finger alone in Chromium.
import { readFile, readdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Locator } from '@playwright/test'
import { read, utils, write } from '@e965/xlsx'
import { unzipSync } from 'fflate'
import { findFirefox } from '../scripts/firefox.mjs'
import { expect, test, type Editor } from './editor'
import { Finger, TABLET } from './finger'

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

async function makeAMonth(editor: Editor, { press, drag, download }: Hand) {
  const { page } = editor
  const enter = async (nurse: string, day: number, button: string) => {
    await press(editor.cell(nurse, day))
    await press(editor.button(button))
  }
  await editor.visit('demo')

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

test.describe('in Firefox', { tag: '@firefox' }, () => {
  test.skip(!findFirefox(), 'No Firefox was found. Install it, or set WARDROSTER_FIREFOX to its path.')

  test('she makes a month', async ({ editor, page, launchOptions: { downloadsPath = '' } }) => {
    await makeAMonth(editor, {
      press: (target) => target.click(),
      async drag(from, to) {
        await from.hover()
        await page.mouse.down()
        await to.hover()
        await page.mouse.up()
      },
      // Playwright hears of no download that a stock Firefox makes from a blob, so the folder is watched.
      async download(button) {
        await button.click()
        let bytes = Buffer.of()
        await expect(async () => {
          bytes = await readFile(join(downloadsPath, (await readdir(downloadsPath))[0]))
          expect(Object.keys(unzipSync(bytes))).toContain('xl/workbook.xml')
        }).toPass({ timeout: 20_000 })
        return bytes
      },
    })
  })
})

test.describe('on a tablet', () => {
  test.use(TABLET)

  test('she makes a month', async ({ editor, page }) => {
    const finger = await Finger.on(page)
    await makeAMonth(editor, {
      press: (target) => target.tap(),
      async drag(from, to) {
        await finger.hold(from)
        await finger.slideTo(to)
        await finger.lift()
      },
      async download(button) {
        const [download] = await Promise.all([page.waitForEvent('download'), button.tap()])
        return readFile(await download.path())
      },
    })
  })
})
