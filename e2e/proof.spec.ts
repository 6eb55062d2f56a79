import { fixturePath } from '../src/testing/files'
import { claimCores } from './cores'
import { expect, test } from './editor'

test('the proof appears when no roster is better, and goes with the next edit', async ({ editor }) => {
  await editor.visit('demo')
  await editor.open(fixturePath('small.txt'))
  await editor.expectWard('small')
  await editor.button('Solve').click()
  // The file fixes some days off, and the claim says so.
  await expect(editor.status).toContainText('This is the best possible roster with these locks.', { timeout: 60_000 })
  await expect(editor.button('Solve')).toBeVisible()
  expect(await editor.penalty()).toBeGreaterThan(0)

  await editor.grid.locator('[data-nurse]:not([data-code=""]):not([data-locked])').first().click()
  await editor.press('-')
  await expect(editor.status).not.toContainText(/best possible|score below/)
})

test('the lowest possible penalty shows during a solve, also when it comes from a second worker', async ({
  editor,
}) => {
  await claimCores(editor.page, 8)
  await editor.visit('demo')
  await editor.startSolving()
  await expect(editor.status).toContainText(/no roster can score below \d+|best possible/, { timeout: 60_000 })
  await expect.poll(() => editor.page.workers().filter((worker) => worker.url().includes('proving')).length).toBe(1)
})
