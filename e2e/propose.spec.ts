import { readFile } from 'node:fs/promises'
import { AxeBuilder } from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { read, utils, write } from '@e965/xlsx'
import { rotating } from '../src/testing/readings'
import { expect, test } from './editor'

const NAMES = ['Ada', 'Bea', 'Cas', 'Dev', 'Els', 'Fay', 'Gus', 'Hal', 'Ida', 'Jon'].map((name) => `${name} Marsh`)

/** Two on each shift every day. Ada has four days of leave, which this ward writes as Z. */
function februaryWorkbook(): number[] {
  const rows = rotating('EELLNN....').map((cells, at) => [NAMES[at], ...cells])
  rows[0].fill('Z', 7, 11)
  const header = ['Name', ...Array.from({ length: 28 }, (_, day) => day + 1)]
  const book = utils.book_new(utils.aoa_to_sheet([['Roster February 2027'], header, ...rows]))
  return [...(write(book, { type: 'buffer', bookType: 'xlsx' }) as Uint8Array)]
}

async function drop(page: Page, name: string, bytes: number[]) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([new Uint8Array(file.bytes)], file.name))
      return transfer
    },
    { name, bytes },
  )
  await page.dispatchEvent('body', 'drop', { dataTransfer })
}

test('she drops last month’s spreadsheet on a first visit, and downloads next month’s', async ({ editor, page }) => {
  await editor.visit()
  await drop(page, 'february.xlsx', februaryWorkbook())
  await editor.button('Continue').click()

  const dialog = page.getByRole('dialog')
  await dialog.getByLabel('Name of the ward').fill('East wing')
  await expect(dialog).toContainText('Seldom worked')
  await dialog.getByLabel('What Z is').selectOption('Leave or sickness')
  await expect(dialog).not.toContainText('Seldom worked')
  await dialog.getByLabel('Times of N').fill('22-7')
  await editor.press('Enter')
  await expect(dialog.getByLabel('Times of N')).toHaveValue('22:00–07:00')
  await expect(dialog.getByRole('row', { name: /^Early( 2){7}$/ })).toBeVisible()
  await expect(dialog).toContainText('Nobody worked more than 6 days in a row.')
  await dialog.getByRole('checkbox', { name: 'Late is never followed by Early' }).uncheck()
  expect((await new AxeBuilder({ page }).include('.dialog').analyze()).violations).toEqual([])
  await editor.button('Create ward').click()

  await editor.expectWard('East wing')
  await editor.solveUntilValid()
  await editor.button('Export').click()
  await page.getByRole('menuitem', { name: 'Excel workbook' }).click()
  const [download] = await Promise.all([page.waitForEvent('download'), editor.button('Download').click()])
  expect(download.suggestedFilename()).toBe('East wing 2027-03-01.xlsx')
  const { Sheets, SheetNames } = read(await readFile(await download.path()))
  const rows = utils.sheet_to_json<string[]>(Sheets[SheetNames[0]], { header: 1 })
  const cells = rows.filter(([name]) => NAMES.includes(name)).flat()
  expect(cells.filter((cell) => cell === 'N')).toHaveLength(2 * 31)
})
