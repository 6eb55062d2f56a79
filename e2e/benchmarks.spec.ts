import { join } from 'node:path'
import { expect, test } from './editor'

const DATA = process.env.WARDROSTER_DATA
const publicFile = (path: string) => join(DATA ?? '', 'benchmarks', path)

test.skip(!DATA, 'WARDROSTER_DATA does not name the folder with the public benchmark files.')

test('ORTEC01 fits on the screen, scores its best roster as published, and solves', async ({ editor }) => {
  await editor.visit()
  await editor.open(publicFile('wards/ORTEC01.ros'))
  await editor.expectWard(/ORTEC01/)
  expect(await editor.grid.evaluate((grid) => grid.scrollWidth - grid.clientWidth)).toBe(0)
  await editor.open(publicFile('rosters/ORTEC01.270.roster'))
  await expect(editor.status).toHaveAttribute('data-penalty', '270')
  await editor.button('Undo').click()
  await editor.solveUntilValid()
})

test('a ward with many cover lines folds them, and shows them when asked', async ({ editor, page }) => {
  await editor.visit()
  await editor.open(publicFile('wards/Ikegami-3Shift-DATA1.ros'))
  await editor.expectWard(/Ikegami/)
  expect(await editor.grid.locator('.cover').count()).toBeLessThanOrEqual(5)
  await page.getByRole('button', { name: /^Show all \d+ cover lines$/ }).click()
  expect(await editor.grid.locator('.cover').count()).toBeGreaterThan(20)
})
