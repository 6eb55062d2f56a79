import { expect, test } from './editor'

test('she plans the next month, and follows a figure of the year back to its cells', async ({ editor, page }) => {
  await editor.visit('demo')
  await editor.solveUntilValid()
  const lastDay = await editor.cell('eva', 28).getAttribute('data-code')
  await editor.button('Next period').click()
  await expect(editor.status).toContainText('Not solved yet')
  await expect(editor.cell('eva', 28)).toHaveAttribute('data-code', lastDay ?? '')
  await editor.solveUntilValid()

  await page.getByRole('tab', { name: 'Fairness' }).click()
  await editor.button('The year').click()
  await page.getByRole('button', { name: /^Hana Sato: .* hours/ }).click()
  await page.getByRole('menuitem', { name: 'February 2027' }).click()
  await expect(editor.cell('hana', 8)).toHaveAttribute('data-ringed')
  await editor.button('Undo').click()
  await expect(editor.button('March 2027')).toBeVisible()
})

test('she types last month’s end, and solves only the first week', async ({ editor }) => {
  await editor.visit('dutch-icu')
  await editor.button('Show earlier days').click()
  const lastDay = editor.grid.locator('[data-nurse="eva"][data-date="2027-01-31"]')
  await expect(lastDay).toHaveText('?')
  await lastDay.click()
  await editor.press('0')
  await expect(lastDay).toHaveAccessibleName(/day off/)

  await editor.type('anouk', 1, 'Control+Shift+ArrowDown', ...Array<string>(6).fill('Shift+ArrowRight'))
  await editor.button('Selection only').click()
  await expect(editor.status).toContainText('penalty')
  await editor.stop()
  await expect(editor.status).toContainText('selected cells')
  await expect(editor.grid.locator('[data-date="2027-02-03"][data-code="N"]')).toHaveCount(1)
  await expect(editor.grid.locator('[data-date="2027-02-08"]:not([data-code=""])')).toHaveCount(0)
})
