import { readFile } from 'node:fs/promises'
import { wardFileText } from '../src/formats/ward-file'
import { smallWard } from '../src/testing/small-ward'
import { expect, test } from './editor'

/** The second week is open. Ann has 30 hours a week and worked 40 in the first, and has 24 in the second. */
function secondWeek(): string {
  const ward = smallWard({ Ann: 'EEEEE--EE---Nn' }, '')
  ward.nurses[0].hoursPerWeek = 30
  ward.plannedPeriods = [{ start: '2027-02-01', end: '2027-02-07' }]
  return wardFileText({ ...ward, period: { start: '2027-02-08', end: '2027-02-14' } })
}

test('she settles a balance, sends it to payroll, and traces it to a shift of the week before', async ({
  editor,
  page,
}) => {
  await editor.visit('demo')
  await editor.open({ name: 'small.ward.json', text: secondWeek() })
  await editor.expectWard('Small')
  await expect(page.getByRole('columnheader', { name: 'Balance' })).toHaveCount(0)
  await page.getByRole('tab', { name: 'Hours' }).click()
  const figure = (column: string) => page.locator(`tbody [data-column="${column}"] button`)
  // 40 - 30, then 24 - 30.
  await expect(figure('balanceBefore')).toHaveText('+10')
  await expect(figure('balance')).toHaveText('+4')

  await editor.button('Adjust the balance of Ann').click()
  await page.getByRole('textbox', { name: 'Hours', exact: true }).fill('2:30')
  await page.getByRole('textbox', { name: 'Note' }).fill('February’s pay')
  await editor.button('Add').click()
  await expect(page.getByRole('dialog')).toContainText('Paid out: February’s pay')
  await editor.button('Done').click()
  await expect(figure('balance')).toHaveText('+1:30')
  await page.getByRole('checkbox', { name: 'Solve works the balances toward zero' }).check()

  await editor.button('Export for payroll').click()
  await page.getByRole('combobox', { name: 'As', exact: true }).selectOption('csv')
  const [download] = await Promise.all([page.waitForEvent('download'), editor.button('Download').click()])
  expect(await readFile(await download.path(), 'utf8')).toMatch(
    /Ann,2027-02-08,2027-02-14,30.00,24.00,.*,10.00,0.00,2.50,1.50/,
  )

  await figure('balanceBefore').click()
  await page.getByRole('dialog').getByRole('rowheader').getByRole('button').click()
  await page.getByRole('button', { name: /^Fri.* 5\b/ }).click()
  await expect(editor.cell('ann', 5)).toBeFocused()
  const balance = page.getByRole('gridcell', { name: /^Balance: / })
  await expect(balance).toHaveText('+10')
  await editor.press('Delete')
  await expect(balance).toHaveText('+2')
})
