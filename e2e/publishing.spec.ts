import { expect, test } from './editor'

test.use({ permissions: ['clipboard-read', 'clipboard-write'] })

test('the planner publishes, changes a shift, tells the nurse, publishes again and goes back', async ({
  editor,
  page,
}) => {
  const dialog = page.getByRole('dialog')
  const press = (name: string) => dialog.getByRole('button', { name, exact: true }).click()
  const line = page.getByRole('region', { name: 'Published roster' })
  const marked = editor.grid.locator('[data-changed]')
  await editor.visit('demo')
  await editor.type('bram', 9, 'l')
  await editor.button('Publish').click()
  await expect(dialog).toContainText(/\d+ shifts unfilled/)
  await press('Publish anyway')
  await expect(line).toContainText('Published as version 1 · no changes')
  const [notice, box] = [await page.locator('.notice').boundingBox(), await line.boundingBox()]
  expect(notice?.y, 'the notice leaves the line free').toBeGreaterThanOrEqual((box?.y ?? 0) + (box?.height ?? 0))

  await editor.type('bram', 9, 'e')
  await expect(marked).toHaveCount(1)
  await expect(editor.cell('bram', 9)).toHaveAccessibleName(/Early, locked\. Changed: published as Late\./)
  await expect(page.getByRole('tooltip')).toContainText('Changed: published as Late.')
  await editor.button('Changes and versions').click()
  await press('Copy the changes for Bram de Wit')
  await expect(dialog).toContainText('Copied the changes for Bram de Wit.')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    'Bram de Wit\nOn Tue 9 Feb you work Early (07:00–16:00) instead of working Late.',
  )
  await press('Done')

  await editor.button('Publish').click()
  await press('Publish anyway')
  await expect(line).toContainText('Published as version 2 · no changes')
  await expect(marked).toHaveCount(0)

  await editor.button('Changes and versions').click()
  await dialog.getByLabel('Changes since').selectOption({ index: 1 })
  await expect(dialog.getByRole('listitem')).toContainText('On Tue 9 Feb you work Early')
  await press('Go back to this version…')
  await press('Go back')
  await expect(editor.cell('bram', 9)).toHaveAccessibleName(/Late, locked\. Changed: published as Early\./)
  await editor.button('Undo').click()
  await expect(editor.cell('bram', 9)).toHaveAttribute('data-code', 'E')
  await editor.button('Undo').click()
  await expect(line).toContainText('Published as version 1 · 1 change for 1 nurse')
})
