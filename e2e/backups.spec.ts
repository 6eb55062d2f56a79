import type { Page } from '@playwright/test'
import { expect, test } from './editor'

test('after a reload she goes back to a snapshot, and forward again', async ({ editor, page }) => {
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

test('she is reminded to save a file, until she has', async ({ editor, page }) => {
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

test('a file on disk is kept up to date, and is left alone once something else changes it', async ({
  editor,
  page,
}) => {
  // No test can press the system's own dialog. This file is of the same kind, in the browser's private folder.
  await page.addInitScript(() => {
    window.showSaveFilePicker = async ({ suggestedName }) =>
      (await navigator.storage.getDirectory()).getFileHandle(suggestedName, { create: true })
  })
  await editor.visit()
  await editor.button('Saved on this computer').click()
  await editor.button('Keep a file up to date…').click()
  await expect(page.getByRole('dialog')).toContainText('“Intensive care.ward.json” is up to date.')
  await page.reload()
  await editor.type('eva', 10, 'n')
  await expect.poll(() => onDisk(page)).toContain('"2027-02-10": {"code":"N","locked":true}')

  await onDisk(page, 'A colleague’s work')
  await editor.type('eva', 11, 'n')
  await expect(page.getByRole('region', { name: 'Backup' })).toContainText('was changed from elsewhere')
  expect(await onDisk(page)).toBe('A colleague’s work')
})

function onDisk(page: Page, text?: string) {
  return page.evaluate(async (written) => {
    const handle = await (await navigator.storage.getDirectory()).getFileHandle('Intensive care.ward.json')
    if (written) await new Blob([written]).stream().pipeTo(await handle.createWritable())
    // A file that is being replaced cannot be read.
    return handle
      .getFile()
      .then((file) => file.text())
      .catch(() => '')
  }, text)
}
