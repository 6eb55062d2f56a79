import { expect, test } from './editor'

test('after a reload the planner goes back to a snapshot, and forward again', async ({ editor, page }) => {
  await editor.visit()
  await editor.expectSaved()
  const found = await editor.roster()
  await editor.type('eva', 10, 'n')
  await editor.expectSaved()
  const edited = await editor.roster()
  await page.reload()

  for (const wanted of [found, edited]) {
    await editor.button('Saved on this computer').click()
    await expect(page.getByRole('dialog')).toContainText('It has another shift in 1 cell.')
    await editor.button('Restore').click()
    await expect.poll(() => editor.roster()).toBe(wanted)
    await editor.expectSaved()
    await page.reload()
  }
})

test('the planner is reminded to save a file, until that is done', async ({ editor, page }) => {
  await page.clock.install()
  await editor.visit()
  await editor.type('eva', 10, 'n')
  await editor.expectSaved()
  const reminder = page.getByRole('region', { name: 'Backup' })
  await expect(reminder).toBeHidden()
  await page.clock.fastForward('21:00')
  await expect(reminder).toContainText('only in this browser')
  await Promise.all([page.waitForEvent('download'), reminder.getByRole('button', { name: 'Save file' }).click()])
  await expect(reminder).toBeHidden()
})
