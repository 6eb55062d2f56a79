import { runLength } from '../src/rules/kinds/run-length'
import { newRule } from '../src/rules/rule'
import { smallWard } from '../src/testing/small-ward'
import { WORK } from '../src/ward/days'
import { expect, test } from './editor'

const SLOW = { timeout: 30_000 }

test.use({ permissions: ['clipboard-read', 'clipboard-write'] })

test('the planner publishes, takes two sick calls and a swap, and sends out the changes', async ({ editor, page }) => {
  const panel = page.getByRole('complementary', { name: /Sick call|Check a swap/ })
  const dialog = page.getByRole('dialog')
  const press = (name: string) => dialog.getByRole('button', { name, exact: true }).click()
  const proposed = editor.grid.locator('[data-proposed]')
  const ward = smallWard({ Ann: 'EEE----', Bea: '---EEEE', Cor: '-------', Dee: '--A----' }, 'E', [
    newRule(runLength, { of: [WORK], range: { most: 4 } }, 'must'),
    newRule(runLength, { of: [WORK], range: { least: 2 } }, 1000),
  ])
  ward.nurses[3].cannotWork = ['E']
  await editor.visit()
  await editor.open({ name: 'small.ward.json', text: JSON.stringify(ward) })
  await editor.expectWard('Small')
  await editor.button('Publish').click()
  await press('Publish')
  const published = await editor.roster()

  // Only Cor can come in. That leaves Cor a single shift, or else a second day too.
  await editor.cell('ann', 3).click()
  await editor.button('Sick call…').click()
  await panel.getByText('Who cannot, and why').click()
  await expect(panel.getByText('Away: Annual leave.')).toBeVisible()
  await editor.button('Repair the whole gap').click()
  await expect(panel).toContainText('1 changed cell, the fewest', SLOW)
  await editor.button('Accept the repair').hover()
  await expect(proposed).toHaveCount(1)
  await editor.button('With 2 changed cells: penalty 0 instead of +1,000').click(SLOW)
  await editor.button('Accept the best roster').hover()
  await editor.grid.hover()
  await expect(proposed).toHaveCount(2)
  expect(await editor.roster()).toBe(published)
  await editor.button('Accept the best roster').click()
  await expect(panel).toContainText('All the shifts are covered.')
  await expect(panel.getByRole('region', { name: 'Whom to tell' })).toContainText('Cor')
  await editor.button('Undo').click()
  expect(await editor.roster()).toBe(published)
  await expect(panel.getByRole('region', { name: 'Whom to tell' })).toBeHidden()
  await editor.button('Redo').click()

  await editor.cell('bea', 7).click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Sick call…' }).click()
  await editor.button('Give the shift: Ann').click()
  await expect(editor.cell('bea', 7)).toHaveAttribute('data-code', 'S')

  await editor.cell('bea', 6).click()
  await editor.button('Swap…').click()
  await panel.getByLabel('Colleague').selectOption('Dee')
  await expect(panel).toContainText('No, it breaks a must.')
  await expect(panel).toContainText('Dee, Sat 6 Feb: Cannot work Early.')
  await panel.getByLabel('Colleague').selectOption('Ann')
  await expect(panel).toContainText('Yes, they can swap.')
  await editor.button('Swap').click()
  await editor.expectValid()

  await editor.button('Publish').click()
  await press('Show the changes for each nurse')
  await press('Copy all')
  await expect(dialog).toContainText('Copied the changes for everyone.')
  const copied = await page.evaluate(() => navigator.clipboard.readText())
  expect(copied).toContain('On Wed 3 Feb you are absent instead of working Early.')
  expect(copied).toContain('From Sat 6 Feb to Sun 7 Feb you work Early (07:00–15:00) instead of being off.')
  await press('Publish again…')
  await press('Publish')
  await expect(page.getByRole('region', { name: 'Published roster' })).toContainText('version 2 · no changes')
})

test('the planner previews a fix for an unfilled shift, applies it and takes it back', async ({ editor, page }) => {
  await editor.visit('demo')
  await editor.type('bram', 9, 'l')
  await editor.solveUntilValid()
  await editor.type('bram', 9, '-')
  const before = await editor.roster()

  await editor.grid.getByRole('gridcell', { name: /^Late, .*2\/3/ }).click()
  await page.getByRole('menuitem', { name: 'Show fixes' }).click()
  const best = page.getByRole('list', { name: 'Fixes' }).getByRole('listitem').first()
  await expect(best).toContainText('Fills 1 shift.')
  await best.hover()
  await expect(editor.grid.locator('[data-proposed]')).not.toHaveCount(0)
  expect(await editor.roster()).toBe(before)

  await best.getByRole('button', { name: 'Apply' }).click()
  await editor.expectValid()
  await expect(editor.cell('bram', 9)).toHaveAttribute('data-code', '')
  await editor.button('Undo').click()
  expect(await editor.roster()).toBe(before)

  const gap = editor.problems.getByRole('listitem').filter({ hasText: '2 of 3 nurses' })
  await gap.getByRole('button', { name: 'Show fixes' }).click()
  await expect(best).toContainText('Fills 1 shift.')
})
