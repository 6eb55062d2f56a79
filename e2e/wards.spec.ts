import { expect, test } from './editor'

test('the planner copies, renames and deletes a ward, and brings it back after a reload', async ({ editor, page }) => {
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
