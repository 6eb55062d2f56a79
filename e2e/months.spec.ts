import { expect, test } from './editor'

test('the planner types last month’s end, and solves only the first week', async ({ editor }) => {
  await editor.visit('dutch-icu')
  await editor.button('Show earlier days').click()
  const lastDay = editor.grid.locator('[data-nurse="eva"][data-date="2027-01-31"]')
  await expect(lastDay).toHaveText('?')
  await lastDay.click()
  await editor.press('0')
  await expect(lastDay).toHaveAccessibleName(/day off/)

  await editor.type('anouk', 1, 'Control+Shift+ArrowDown', ...Array<string>(6).fill('Shift+ArrowRight'))
  await editor.button('Solve selection').click()
  await expect(editor.status).toContainText('penalty')
  await editor.stop()
  await expect(editor.status).toContainText('selected cells')
  await expect(editor.grid.locator('[data-date="2027-02-03"][data-code="N"]')).toHaveCount(1)
  await expect(editor.grid.locator('[data-date="2027-02-08"]:not([data-code=""])')).toHaveCount(0)
})
