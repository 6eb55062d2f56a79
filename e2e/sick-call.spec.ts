import { expect, test } from './editor'

test('from publishing, through a sick call, to the list of changes', async ({ editor, page }) => {
  const panel = page.getByRole('complementary', { name: 'Sick call' })
  const dialog = page.getByRole('dialog')
  await editor.visit('demo')
  await editor.type('bram', 9, 'l', 'l')
  await editor.solveUntilValid()
  await editor.button('Publish').click()
  await dialog.getByRole('button', { name: 'Publish', exact: true }).click()
  const published = await editor.roster()

  await editor.cell('bram', 9).click()
  await editor.button('Sick call…').click()
  await panel.getByLabel('Last day').selectOption('2027-02-10')
  const tuesday = panel.getByRole('region', { name: 'Tue 9 Feb, Late' })
  await expect(tuesday).toContainText('2 of 3 nurses.')
  await tuesday.getByText('Who cannot, and why').click()
  await expect(tuesday.getByText('Away: Annual leave.')).toBeVisible()

  await editor.button('Repair the whole gap').click()
  await expect(panel).toContainText(/\d+ changed cells, the fewest/, { timeout: 30_000 })
  await expect(editor.grid.locator('[data-proposed]')).not.toHaveCount(0)
  expect(await editor.roster()).toBe(published)

  await editor.button('Accept the repair').click()
  await expect(panel).toContainText('All her shifts are covered.')
  await editor.expectValid()
  await editor.button('Changes and versions').click()
  await expect(dialog.getByRole('listitem').filter({ hasText: 'Bram de Wit' })).toContainText(
    'From Tue 9 Feb to Wed 10 Feb you are absent instead of working Late.',
  )
  await expect(dialog.getByText(/Tue 9 Feb.* you work Late/).first()).toBeVisible()

  await dialog.getByRole('button', { name: 'Done' }).click()
  await editor.button('Undo').click()
  expect(await editor.roster()).toBe(published)
})

test('she gives a shift to a nurse from the list, and checks a swap', async ({ editor, page }) => {
  const panel = page.getByRole('complementary', { name: /Sick call|Check a swap/ })
  await editor.visit('demo')
  await editor.type('bram', 9, 'l')
  await editor.cell('bram', 9).click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Sick call…' }).click()
  await panel.getByRole('button', { name: /more who can/ }).click()
  await editor.button('Give her the shift: Eva Lindqvist').click()
  await expect(editor.cell('bram', 9)).toHaveAttribute('data-code', 'S')
  await expect(editor.cell('eva', 9)).toHaveAttribute('data-code', 'L')

  await editor.cell('eva', 9).click()
  await editor.button('Swap…').click()
  await panel.getByLabel('Colleague').selectOption('Anouk Visser')
  await expect(panel).toContainText('No, it breaks a must.')
  await expect(panel).toContainText('Anouk Visser, Tue 9 Feb: She cannot work Late.')
  await panel.getByLabel('Colleague').selectOption('Daan Kuiper')
  await expect(panel).toContainText('Yes, they can swap.')
  await editor.button('Swap').click()
  await expect(editor.cell('daan', 9)).toHaveAttribute('data-code', 'L')
})

test('she previews a fix for an unfilled shift, applies it and takes it back', async ({ editor, page }) => {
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

  await editor.problems.getByRole('button', { name: 'Show fixes' }).first().click()
  await expect(best).toContainText('Fills 1 shift.')
})
