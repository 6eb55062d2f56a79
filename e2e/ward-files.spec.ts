// A ward and its files: neither replaces the other unasked, and what is said of them is true.
import { AxeBuilder } from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { expect, test, type Editor } from './editor'

const SAFARI = 'Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.0 Safari/605.1.15'
const NIGHT_ON_10TH = '"2027-02-10": {"code":"N","locked":true}'

function backupBar(page: Page) {
  return page.getByRole('region', { name: 'Backup' })
}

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

async function expectUpToDate(editor: Editor) {
  await editor.button('Saved on this computer').click()
  await expect(editor.page.getByRole('dialog')).toContainText('“Intensive care.ward.json” is up to date.')
  await editor.button('Done').click()
}

/** Keeps a file, gives Eva a night, and returns what the file held before that. */
async function keepFileAndEdit(editor: Editor) {
  // No test can press the system's own dialog. This file is of the same kind, in the browser's private folder.
  await editor.page.addInitScript(() => {
    window.showSaveFilePicker = async ({ suggestedName }) =>
      (await navigator.storage.getDirectory()).getFileHandle(suggestedName, { create: true })
  })
  await editor.visit()
  await editor.button('Saved on this computer').click()
  await editor.button('Keep a file up to date…').click()
  await expect(editor.page.getByRole('dialog')).toContainText('is up to date.')
  const earlier = await onDisk(editor.page)
  await editor.page.reload()
  await editor.type('eva', 10, 'n')
  await expect.poll(() => onDisk(editor.page)).toContain(NIGHT_ON_10TH)
  await expectUpToDate(editor)
  return earlier
}

async function saveFile(editor: Editor) {
  const [download] = await Promise.all([editor.page.waitForEvent('download'), editor.press('Control+s')])
  return download.path()
}

test('a version that was put back on disk is noticed without an edit, and can be taken', async ({ editor, page }) => {
  await onDisk(page, await keepFileAndEdit(editor))
  await page.reload()
  await backupBar(page).getByRole('button', { name: 'Compare…' }).click()
  await expect(page.getByRole('dialog')).toContainText('It has another shift in 1 cell.')
  expect((await new AxeBuilder({ page }).include('.dialog').analyze()).violations).toEqual([])
  await editor.button('Use the file’s version').click()
  await expect(editor.cell('eva', 10)).toHaveAttribute('data-code', '')
  await expectUpToDate(editor)
})

test('a file that was changed from elsewhere is overwritten only when the planner says so', async ({
  editor,
  page,
}) => {
  const earlier = await keepFileAndEdit(editor)
  for (const [day, text, words] of [
    [11, earlier, 'kept as a snapshot'],
    [12, 'A colleague’s work', 'cannot be opened as a ward'],
  ] as const) {
    await onDisk(page, text)
    await editor.type('eva', day, 'n')
    await editor.button('Saved on this computer').click()
    await page.getByRole('dialog').getByRole('button', { name: 'Compare…' }).click()
    await expect(page.getByRole('dialog')).toContainText(words)
    expect(await onDisk(page)).toBe(text)
    await editor.button('Overwrite the file').click()
    await expect.poll(() => onDisk(page)).toContain(NIGHT_ON_10TH)
    await expect(backupBar(page)).toBeHidden()
  }
})

test('a download that never began is not counted as saved', async ({ editor, page, guard }) => {
  guard.allowErrors(/No room/)
  await editor.visit()
  await editor.type('eva', 10, 'n')
  await page.evaluate(() => {
    URL.createObjectURL = () => {
      throw new Error('No room')
    }
  })
  await editor.press('Control+s')
  await expect(page.getByRole('alert')).toContainText('“Intensive care.ward.json” was not saved')
  await editor.button('Saved on this computer').click()
  await expect(page.getByRole('dialog')).toContainText('This ward has not been saved as a file')
})

test('opening a ward’s own file makes a second ward only when the planner asks for one', async ({ editor, page }) => {
  await editor.visit()
  await editor.type('eva', 10, 'd')
  const file = await saveFile(editor)
  await editor.open(file)
  await expect(page.getByText('is the same as this ward')).toBeVisible()

  await editor.type('eva', 10, 'n')
  await editor.open(file)
  await expect(page.getByRole('dialog')).toContainText('It has another shift in 1 cell.')
  await editor.button('Keep both').click()
  await editor.expectWard('Intensive care (from file)')
  const copy = await saveFile(editor)

  // Each file finds its own ward, whichever is open.
  await editor.open(file)
  await editor.button('Replace').click()
  await expect(page.getByText('The ward is now as it is in')).toBeVisible()
  await editor.expectWard('Intensive care')
  await expect(editor.cell('eva', 10)).toHaveAttribute('data-code', 'D')
  await editor.button('Undo').click()
  await expect(editor.cell('eva', 10)).toHaveAttribute('data-code', 'N')
  await editor.open(copy)
  await editor.expectWard('Intensive care (from file)')
  await editor.showAllWards('Intensive care (from file)')
  await expect(page.getByRole('button', { name: /^Open Intensive care/ })).toHaveCount(2)
})

test('a new ward in a browser that promises nothing is soon asked to be saved as a file', async ({ editor, page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'storage'))
  await page.clock.install()
  await editor.visit()
  await editor.button('Intensive care').click()
  await page.getByRole('menuitem', { name: 'New ward' }).click()
  await editor.button('Create ward').click()
  await editor.expectSaved()
  await page.clock.fastForward('03:00')
  await expect(backupBar(page)).toContainText('has not promised to keep them')
})

test.describe('in Safari', () => {
  test.use({ userAgent: SAFARI })

  test('the first change brings word of the seven days, and the ways out', async ({ editor, page }) => {
    await page.addInitScript(() => Reflect.deleteProperty(window, 'showSaveFilePicker'))
    await editor.visit()
    await editor.type('eva', 10, 'n')
    await expect(backupBar(page)).toContainText('after seven days without a visit')
    await editor.button('How to install…').click()
    await expect(page.getByRole('dialog')).toContainText('Add to Dock')
    expect((await new AxeBuilder({ page }).include('.dialog').analyze()).violations).toEqual([])
    await editor.button('Done').click()

    await editor.button('Save file').click()
    await expect(backupBar(page)).toBeHidden()
    await editor.button('It did not arrive').click()
    await expect(backupBar(page)).toBeVisible()
  })
})
