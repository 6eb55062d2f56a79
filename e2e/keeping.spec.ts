import { readFileSync } from 'node:fs'
import { expect, test } from './editor'

const SMALL_WARD = 'src/formats/fixtures/small.ros'

test('a reload loses nothing, right after an edit or in the middle of a solve', async ({ editor, page }) => {
  await editor.visit('dutch-icu')
  await editor.type('eva', 10, 'd')
  await page.reload()
  await expect(editor.cell('eva', 10)).toHaveAttribute('data-code', 'D')

  await editor.startSolving()
  // Picking a shift up holds the grid still, so that what was last on screen is known.
  await editor.type('eva', 10, 'Space')
  const seen = await editor.roster()
  await page.reload()
  await expect(page.getByText('Saved on this computer')).toBeVisible()
  expect(await editor.roster()).toBe(seen)
})

test('opening another ward keeps the first, and the planner comes back to the last one used', async ({
  editor,
  page,
}) => {
  await editor.visit('demo')
  await editor.type('eva', 10, 'd')
  await editor.button('Intensive care').click()
  await page.getByRole('menuitem', { name: 'All wards and samples' }).click()
  await page.getByRole('button', { name: /^Dutch intensive care/ }).click()
  await editor.expectWard('Dutch intensive care')
  await expect(page.getByText('Saved on this computer')).toBeVisible()
  await page.reload()
  await editor.button('Dutch intensive care').click()
  await page.getByRole('group', { name: 'Your other wards' }).getByRole('menuitem').click()
  await expect(editor.cell('eva', 10)).toHaveAttribute('data-code', 'D')
})

test('the planner saves a ward file, and opens it again', async ({ editor, page }) => {
  await editor.visit('demo')
  await editor.type('eva', 10, 'd')
  const saved = await editor.roster()
  await editor.button('Export').click()
  const save = page.getByRole('menuitem', { name: 'Save file' })
  const [download] = await Promise.all([page.waitForEvent('download'), save.click()])
  expect(download.suggestedFilename()).toBe('Intensive care.ward.json')
  await editor.type('eva', 10, 'n')
  await editor.open(await download.path())
  await editor.button('Replace').click()
  await expect.poll(() => editor.roster()).toBe(saved)
})

test('a bad file is explained, and the ward is untouched', async ({ editor, page }) => {
  await editor.visit('demo')
  await editor.type('eva', 10, 'd')
  const before = await editor.roster()
  await editor.open({ name: 'empty.txt', text: '' })
  await expect(page.getByRole('alert')).toContainText('“empty.txt” was not opened. The file is empty.')
  await editor.open({ name: 'cut.ros', text: readFileSync(SMALL_WARD, 'utf8').slice(0, 600) })
  await expect(page.getByRole('alert')).toContainText(/“cut\.ros” was not opened\..*Your ward is unchanged/)
  expect(await editor.roster()).toBe(before)
})

test('a roster dropped on the page is one step, and the planner is told what the locks kept', async ({
  editor,
  page,
}) => {
  await editor.visit()
  await editor.open(SMALL_WARD)
  await expect(editor.cell('eva', 10)).toBeHidden()
  await editor.grid.getByRole('rowheader').first().click()
  await editor.button('Lock').click()
  const before = await editor.roster()

  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer()
      transfer.items.add(new File([text], 'small.roster'))
      return transfer
    },
    readFileSync('src/formats/fixtures/small.roster', 'utf8'),
  )
  await editor.grid.dispatchEvent('drop', { dataTransfer })
  await expect(page.getByRole('alert')).toContainText(/is in place, except in \d+ cells? that/)
  expect(await editor.roster()).not.toBe(before)
  await editor.button('Undo').click()
  expect(await editor.roster()).toBe(before)
})
