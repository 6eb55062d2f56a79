import { expect, test } from './editor'

const NAMES = ['Ana, 24', 'Ben', 'Cas', 'Dee', 'Eli', 'Fay', 'Gus', 'Hal', 'Ida', 'Jon', 'Kim', 'Lou']

test('on a first visit she sets up her own ward, and its first solve is valid', async ({ editor, page }) => {
  await editor.visit()
  await editor.button('Set up your own ward').click()
  await page.getByLabel('Name of the ward').fill('Ward 7')
  await page.getByRole('radio', { name: 'Two 12-hour shifts' }).check()
  await page.getByRole('textbox', { name: 'Names' }).fill(NAMES.join('\n'))
  await page.getByLabel('From day').fill('31')
  await editor.button('Create ward').click()
  await expect(page.getByRole('alert')).toHaveText('It cannot be more than 28.')
  await page.getByLabel('From day').fill('21')
  await editor.button('Create ward').click()
  await editor.expectWard('Ward 7')
  await expect(editor.grid.getByRole('rowheader').first()).toHaveText('Ana 24 h')
  await editor.solveUntilValid()
})

test('she copies, renames and deletes a ward, and brings it back after a reload', async ({ editor, page }) => {
  await editor.visit('demo')
  await editor.type('eva', 10, 'd')
  await editor.showAllWards('Intensive care')
  await editor.button('Copy Intensive care').click()
  await editor.button('Rename Intensive care (copy)').click()
  await page.getByRole('textbox', { name: 'Name' }).fill('Trial')
  await editor.press('Enter')
  await editor.button('Delete Intensive care').click()
  await editor.button('Delete').click()
  await expect(editor.button('Bring back Intensive care')).toBeVisible()

  await page.goto('/')
  await editor.showAllWards('Trial')
  await editor.button('Bring back Intensive care').click()
  await editor.button('Open Intensive care').click()
  await expect(editor.cell('eva', 10)).toHaveAttribute('data-code', 'D')
})
