import { AxeBuilder } from '@axe-core/playwright'
import { utils, write } from '@e965/xlsx'
import type { Page } from '@playwright/test'
import { rotating } from '../src/testing/readings'
import { expect, test } from './editor'
import { holdPrints, printed } from './paper'

const NAMES = ['Ada', 'Bea', 'Cas', 'Dev', 'Els', 'Fay', 'Gus', 'Hal', 'Ida', 'Jon']

/** Two on each shift every day. Ada has four days of leave, written as Z. Bea's stars mark being in charge. */
function februaryWorkbook(): number[] {
  const rows = rotating('EELLNN....').map((cells, at) => ['Marsh', NAMES[at], ...cells])
  rows[0].fill('Z', 8, 12)
  rows[1] = rows[1].map((cell) => (cell === 'E' ? 'E*' : cell))
  const header = ['Surname', 'First name', ...Array.from({ length: 28 }, (_, day) => day + 1)]
  const staff = [['SISTERS'], ...rows.slice(0, 3), ['STAFF NURSES'], ...rows.slice(3)]
  const book = utils.book_new(utils.aoa_to_sheet([['Larch Ward - Off Duty, February 2027'], header, ...staff]))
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

test('the planner drops last month’s spreadsheet on a first visit, and prints next month’s', async ({
  editor,
  page,
}) => {
  await holdPrints(page)
  await editor.visit()
  await drop(page, 'february.xlsx', februaryWorkbook())
  await expect(page.getByRole('gridcell', { name: 'Ada' })).toHaveAttribute('data-taken', 'name')
  await editor.button('Continue').click()

  const dialog = page.getByRole('dialog')
  await expect(dialog.getByLabel('What E* is').locator(':checked')).toHaveText('Same as E')
  await expect(dialog).toContainText('SISTERSMarsh Ada, Marsh Bea, Marsh Cas')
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

  await editor.expectWard('Larch Ward')
  await editor.solveUntilValid()
  await expect(editor.grid.locator('[data-date^="2027-03"][data-code="N"]')).toHaveCount(2 * 31)
  await editor.button('Export').click()
  await page.getByRole('menuitem', { name: 'Print or PDF' }).click()
  await editor.button('Print').click()
  expect(await printed(page)).toEqual({ pages: 1, text: expect.stringMatching(/Larch Ward, March 2027.*Marsh Jon/) })
})
