import { expect, test } from './editor'
import { holdPrints, printed } from './paper'

test('the planner fills in the holidays, records a shift that ran long, and prints its note', async ({
  editor,
  page,
}) => {
  await holdPrints(page)
  await editor.visit('demo')
  await page.getByRole('tab', { name: 'Shifts and cover' }).click()
  await editor.button('Choose a country…').click()
  await page.getByLabel('Country').selectOption('GB')
  await page.getByLabel('Region').selectOption('SCT')
  await editor.button('Save').click()
  const holidays = page.getByRole('list', { name: 'Public holidays' })
  await expect(holidays.getByRole('listitem')).toHaveCount(12)
  await holidays.getByRole('button', { name: /^Delete .*30/ }).click()
  await expect(holidays.locator('s')).toContainText('St Andrew’s Day')
  await editor.button('Holidays of the year after').dblclick()
  await expect(holidays).toContainText(/2029 Good Friday/)

  await page.getByRole('tab', { name: 'Roster' }).click()
  await editor.type('eva', 10, 'e', 'Shift+F2')
  await page.getByLabel('Really ended').fill('1630')
  await page.getByRole('textbox', { name: 'Note' }).fill('<b>Stayed</b> for a transfer')
  // 07:00 to 16:30, less Early's unpaid hour.
  await expect(page.getByRole('dialog')).toContainText('Paid hours: 8:30, in place of 8.')
  await editor.press('Enter')
  const words = 'Really worked 07:00–16:30. Note: <b>Stayed</b> for a transfer'
  await expect(editor.cell('eva', 10)).toBeFocused()
  await expect(editor.cell('eva', 10)).toHaveAccessibleName(new RegExp(words))
  await expect(page.getByRole('tooltip')).toContainText('Note: <b>Stayed</b> for a transfer')

  await editor.button('Export').click()
  await page.getByRole('menuitem', { name: 'Print or PDF' }).click()
  await page.getByText('Add a list of the notes').click()
  await editor.button('Print').click()
  const { pages, text } = await printed(page)
  expect(pages).toBe(2)
  expect(text).toContain('07:00–16:30<b>Stayed</b> for a transfer')
})
